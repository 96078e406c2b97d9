// A test that finds a race through p-retry. Run it with `npx vitest run`: it fails, and its timeline shows the one lost
// reply that makes a customer pay twice. The failure is saved in .samedice, so the next run starts with it.
import pRetry from 'p-retry'
import { int } from 'samedice'
import { type Remote, simulate } from 'samedice/simulate'
import { check } from 'samedice/test'
import { expect, test } from 'vitest'

/** It takes each payment once, however often it is sent with the same key. */
class Bank {
  readonly payments = new Map<string, number>()

  async charge(key: string, cents: number): Promise<void> {
    this.payments.set(key, cents)
  }
}

function within<A>(ms: number, work: Promise<A>): Promise<A> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('timed out')), ms)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

async function pay(bank: Remote<Bank>, cents: number): Promise<void> {
  // The bug: each attempt makes a key of its own.
  const attempt = (key = crypto.randomUUID()) => within(2000, bank.charge(key, cents))
  await pRetry(() => attempt(), { retries: Number.POSITIVE_INFINITY, maxTimeout: 60_000, randomize: true })
}

test('a customer pays once', () =>
  check((t) =>
    simulate(t, async (world) => {
      const bank = new Bank()
      await pay(world.remote(bank, { latency: int(10, 300), loss: 0.01 }), 499)
      expect([...bank.payments.values()]).toEqual([499])
    }),
  ))
