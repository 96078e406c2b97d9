import { expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { failing, quietCheck, quietForAll, seeds, valuesOf } from './support.js'

const range = (count) => [...Array(count).keys()]
const product = (as, bs) => as.flatMap((a) => bs.map((b) => [a, b]))
const sorted = (values) => values.map((value) => JSON.stringify(value)).sort()

/** A `Random` in which no two paths give one value, with the list of its values. */
function anyProgram(g, depth) {
  const count = g.int(1, 4)
  if (depth === 0) {
    return [
      [R.int(0, count - 1), range(count)],
      [R.boolean, [false, true]],
      [
        R.weighted([
          ['a', 1],
          ['b', 0],
          ['c', 1e-9],
        ]),
        ['a', 'c'],
      ],
      [R.sample([1, 2, 3], 2), product([1, 2, 3], [1, 2, 3]).filter(([a, b]) => a !== b)],
      [R.bigInt(5n, 6n).map(Number), [5, 6]],
    ][g.int(0, 4)]
  }
  const [[a, as], [b, bs]] = [anyProgram(g, g.int(0, depth - 1)), anyProgram(g, g.int(0, depth - 1))]
  const kept = new Set(sorted(as).filter((_, i) => i % count === 0))
  const isKept = (value) => kept.has(JSON.stringify(value))
  return [
    () => [R.tuple(a, b), product(as, bs)],
    () => [R.fromGenerator((lent) => [lent.draw(a), lent.draw(b)]), product(as, bs)],
    () => [R.oneOf(R.tuple(R.of(0), a), R.tuple(R.of(1), b)), [...product([0], as), ...product([1], bs)]],
    () => [R.list(a, { max: 2 }), [[], ...as.map((x) => [x]), ...product(as, as)]],
    () => [a.filter(isKept), as.filter(isKept)],
  ][g.int(0, 4)]()
}

it('tries each case of a small space once, and says so only then', () => {
  let small = 0
  for (const seed of seeds(300)) {
    const [random, values] = anyProgram(R.thaw(R.seed(seed)), 2)
    const drawn = []
    const report = quietForAll(random, (value) => drawn.push(value), { seed })
    expect([report.exhaustive, report.runs], `seed ${seed}`).toEqual([
      values.length <= 100,
      Math.min(values.length, 100),
    ])
    if (values.length > 100) continue
    expect(sorted(drawn)).toEqual(sorted(values))
    small++
  }
  expect(small).toBeGreaterThan(200)
  expect(small).toBeLessThan(300)
})

it.each([
  [100, true],
  [101, false],
])('a space of %i cases in 100 runs is exhaustive: %s', (size, exhaustive) => {
  expect(quietForAll(R.int(1, size), () => true)).toMatchObject({ runs: 100, exhaustive })
})

it('follows draws that rest on earlier ones, and counts discards apart', () => {
  const report = quietCheck((t) => {
    const most = t.draw(R.int(1, 4))
    t.assume(t.draw(R.int(1, most)) !== 2)
  })
  expect(report).toMatchObject({ runs: 7, discarded: 3, exhaustive: true })
})

it('runs a body with no draws once', () => {
  expect(quietCheck(() => {})).toMatchObject({ runs: 1, exhaustive: true })
})

it('finds the one failing case, and every different error', () => {
  const body = (t) => {
    const x = t.draw(R.int(0, 99))
    if (x === 37) throw new Error('one')
    if (x === 61) throw new Error('other')
  }
  for (const seed of seeds(20)) expect(valuesOf(failing(body, { seed }))).toEqual([[37], [61]])
})

it('claims nothing for a body whose draws change from run to run', () => {
  let calls = 0
  expect(quietCheck((t) => t.draw(R.int(0, 1 + (calls++ % 2))))).toMatchObject({ runs: 100, exhaustive: false })
})
