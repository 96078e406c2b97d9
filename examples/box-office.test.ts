// A test that finds a bug in an async, stateful service. Run it with `npx vitest run`: it fails, and reports the four
// steps that hand out a seat that is sold. The failure is saved in .samedice, so the next run starts with it.
import * as R from 'samedice'
import { check } from 'samedice/test'
import { expect, test } from 'vitest'

/** Holds a seat for a customer, who then pays for it or lets it go. */
class BoxOffice {
  private readonly holders = new Map<number, string>()
  private readonly owners = new Map<number, string>()

  async hold(seat: number, customer: string): Promise<boolean> {
    if (this.holders.has(seat)) return false
    this.holders.set(seat, customer)
    return true
  }

  async pay(seat: number, customer: string): Promise<boolean> {
    if (this.holders.get(seat) !== customer || this.owners.has(seat)) return false
    await Promise.resolve('the card is charged')
    this.owners.set(seat, customer)
    return true
  }

  async release(seat: number, customer: string): Promise<void> {
    // The bug: it also lets go of a seat that has been paid for.
    if (this.holders.get(seat) === customer) this.holders.delete(seat)
  }
}

const seats = R.int(1, 400)
const customers = R.pick(['ada', 'bo', 'cy'])

test('nobody can hold a seat that is sold', () =>
  check(async (t) => {
    const office = new BoxOffice()
    const holds: { seat: number; customer: string }[] = []
    const sold = new Set<number>()
    await t.steps({
      async hold(t) {
        const [seat, customer] = [t.draw(seats, 'seat'), t.draw(customers, 'customer')]
        if (!(await office.hold(seat, customer))) return
        expect([...sold]).not.toContain(seat)
        holds.push({ seat, customer })
      },
      async pay(t) {
        t.assume(holds.length > 0)
        const { seat, customer } = t.draw(R.pick(holds), 'hold')
        if (await office.pay(seat, customer)) sold.add(seat)
      },
      async release(t) {
        t.assume(holds.length > 0)
        const { seat, customer } = t.draw(R.pick(holds), 'hold')
        await office.release(seat, customer)
      },
    })
  }))
