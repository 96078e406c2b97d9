import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { arbitrary, explore } from '../../src/interop/fast-check/index.js'

const n = R.int(0, 1e9)

describe.each(Object.entries({ arbitrary, explore }))('%s', (_name, wrap) => {
  it('varies what an async function draws after it has waited, and replays it', async () => {
    const late = R.fromGenerator(async (g) => {
      await null
      return g.int(0, 1000)
    })
    const sample = async () => (await Promise.all(fc.sample(wrap(R.tuple(late, late))).flat())) as number[]
    expect(new Set(await sample()).size).toBeGreaterThan(150)
    expect(await sample()).toEqual(await sample())
    const { counterexample } = await fc.check(fc.asyncProperty(wrap(late), async (x) => (await x) < 900))
    expect(await counterexample[0]).toBeGreaterThanOrEqual(900)
  })

  it('never gives the excluded bound of a tiny range', () => {
    for (const max of [1, 1.25, 1.5, 1.75].flatMap((x) => [-1022, -1021, -1020].map((e) => x * 2 ** e))) {
      expect(fc.sample(wrap(R.floatBetween(0, max)), 300)).not.toContain(max)
      expect(fc.sample(wrap(R.floatBetween(-1, -max)), 300)).not.toContain(-max)
    }
  })
})

it('gives overlapping properties that draw through fc.gen the cases that each has alone', async () => {
  const run = async (seed) => {
    const drawn = []
    const property = fc.asyncProperty(fc.gen(), async (g) => {
      for (let i = 0; i < 3; i++) drawn.push(await g(explore, n))
    })
    await fc.assert(property, { seed })
    return drawn
  }
  expect(await Promise.all([run(1), run(2)])).toEqual([await run(1), await run(2)])
})

it('draws plainly without bias', () => {
  expect(fc.sample(fc.noBias(explore(n)))).toEqual(fc.sample(arbitrary(n)))
  expect(fc.sample(explore(n), { unbiased: true })).toEqual(fc.sample(arbitrary(n)))
})
