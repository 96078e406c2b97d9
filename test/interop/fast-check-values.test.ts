// Values that outlive their draw: those that go on drawing, that record their use, or that a property freezes.
import fc from 'fast-check'
import { enableMapSet, freeze } from 'immer'
import { describe, expect, it } from 'vitest'
import { reactive } from 'vue'
import * as R from '../../src/index.js'
import { arbitrary, explore, fromArbitrary } from '../../src/interop/fast-check/index.js'

enableMapSet()
const thousand = R.int(0, 1000)
const seeds = Array.from({ length: 20 }, (_, i) => R.seed(i))

/** The counterexample, as the report prints it. */
function reported(...parts): string {
  const { failed, counterexample } = fc.check(fc.property(...parts), { seed: 1 })
  expect(failed).toBe(true)
  return fc.stringify(counterexample).replaceAll('__proto__:null,', '')
}

async function orderOf(scheduler): Promise<number[]> {
  const order: number[] = []
  for (let i = 0; i < 12; i++) scheduler.schedule(Promise.resolve(i)).then((n) => order.push(n))
  await scheduler.waitIdle()
  return order
}

describe.each([
  ['scheduler', fc.scheduler(), orderOf],
  ['gen', fc.gen(), (g) => Array.from({ length: 12 }, () => g(fc.nat, 11))],
  ['infiniteStream', fc.infiniteStream(fc.nat(11)), (stream) => [...stream.take(12)]],
])('fromArbitrary of fc.%s', (_name, source, use) => {
  const random = fromArbitrary(source)
  const uses = (values) => Promise.all(values.map(async (value) => (await use(value)).join()))
  const drawn = () => seeds.map((state) => R.evaluate(random, state))

  it('gives twelve numbers below 12, which the state decides', async () => {
    const texts = await uses(drawn())
    for (const text of texts) expect(text).toMatch(/^(?:(?:1[01]|\d)(?:,|$)){12}$/)
    expect(new Set(texts).size).toBe(seeds.length)
    expect(await uses(drawn())).toEqual(texts)
  })

  it('gives a value whose clone does the same', async () => {
    const values = drawn()
    const texts = await uses(values)
    expect(await uses(values.map((value) => value[fc.cloneMethod]()))).toEqual(texts)
  })

  it.each([arbitrary, explore])('varies under %o', async (wrap) => {
    const texts = await uses(fc.sample(wrap(random), { seed: 1, numRuns: 50 }))
    expect(new Set(texts).size).toBeGreaterThan(25)
  })
})

describe.each([arbitrary, explore])('the report of %o', (wrap) => {
  const context = fromArbitrary(fc.context())
  const logging = ({ log, n }) => {
    log.log(`saw ${n}`)
    return n < 900
  }

  it('shows the logs of a context in a struct, as that of fc.record does', () => {
    const expected = reported(fc.record({ log: fc.context(), n: fc.nat(1000) }), logging)
    expect(expected).toContain('{"logs":["saw 900"]}')
    expect(reported(wrap(R.struct({ log: context, n: thousand })), logging)).toBe(expected)
  })

  it.each([
    ['an array', (log) => [[log]], (holder) => holder[0][0]],
    ['a map', (log) => new Map([['key', { log }]]), (holder) => holder.get('key').log],
  ])('shows the logs of the last run from within %s, and undoes other writes', (_name, hold, find) => {
    const input = wrap(R.struct({ holder: context.map(hold), items: R.array(thousand, 1) }))
    const text = reported(input, fc.nat(1000), ({ holder, items }, m) => {
      const n = items.pop()
      find(holder).log(`saw ${n} and ${m}`)
      return n < 500 || m < 300
    })
    expect(text).toContain('{"logs":["saw 500 and 300"]}')
    expect(text).toContain('"items":[500]},300]')
  })

  it('shows the logs in a struct that the property has frozen', () => {
    const input = wrap(R.struct({ log: context, n: thousand }))
    expect(reported(input, (value) => logging(Object.freeze(value)))).toContain('{"logs":["saw 900"]}')
  })

  it('shows what fc.gen drew in a struct', () => {
    const input = wrap(R.struct({ g: fromArbitrary(fc.gen()) }))
    expect(reported(input, ({ g }) => g(fc.constant, 'drawn') !== 'drawn')).toBe('[{"g":["drawn"]}]')
  })

  describe.each([
    ['a set', (n) => new Set([n]), (set) => [...set][0], 'new Set([900])'],
    ['a map', (n) => new Map([['n', n]]), (map) => map.get('n'), 'new Map([["n",900]])'],
    ['an array', (n) => [n], ([n]) => n, '[900]'],
    ['a typed array', (n) => Int16Array.of(n), ([n]) => n, 'Int16Array.from([900])'],
    ['an object', (n) => ({ n }), ({ n }) => n, '{"n":900}'],
  ])('of %s that Immer has frozen', (_name, make, read, least) => {
    const random = thousand.map(make)

    it('in the property', () => {
      expect(reported(wrap(random), (value) => read(freeze(value, true)) < 900)).toBe(`[${least}]`)
    })

    it('in the draw', () => {
      const frozen = random.map((value) => freeze(value, true))
      expect(reported(wrap(frozen), (value) => read(value) < 900)).toBe(`[${least}]`)
    })

    it('with the struct around it, beside another argument', () => {
      const holds = (value, m) => read(freeze(value, true).part) < 900 || m < 5
      expect(reported(wrap(R.struct({ part: random })), fc.nat(99), holds)).toBe(`[{"part":${least}},5]`)
    })
  })

  it.each([
    ['that is then frozen', (set) => set, (set) => freeze(set)],
    ['behind a proxy', reactive, () => {}],
  ])('undoes a write to a set %s', (_name, hold, afterwards) => {
    const { counterexample } = fc.check(
      fc.property(wrap(thousand.map((n) => hold(new Set([n])))), (set) => {
        const [n] = set.add(-1)
        afterwards(set)
        return n < 900
      }),
      { seed: 1 },
    )
    expect([...counterexample[0]]).toEqual([900])
  })

  it('goes on shrinking when a typed array has been transferred, and cannot be written', () => {
    let least = Infinity
    const property = fc.property(wrap(thousand.map((n) => Int16Array.of(n))), (array) => {
      const [n] = structuredClone(array, { transfer: [array.buffer] })
      if (n >= 900) least = Math.min(least, n)
      return n < 900
    })
    expect(fc.check(property, { seed: 1 }).failed).toBe(true)
    expect(least).toBe(900)
  })

  it("leaves the caller's own items alone, when the property has moved them and frozen their array", () => {
    const items = [new Set(['a']), new Set(['b'])]
    reported(wrap(R.shuffle(items)), (order) => freeze(order.reverse(), true).length === 0)
    expect(items.map((set) => [...set])).toEqual([['a'], ['b']])
  })

  it('leaves them their own contexts, when the property has moved them', () => {
    const logs = R.evaluate(R.array(context, 2), seeds[0])
    const items = logs.map((log) => ({ log }))
    reported(wrap(R.shuffle(items)), (order) => order.reverse().length === 0)
    expect(items.map(({ log }) => logs.indexOf(log))).toEqual([0, 1])
  })
})
