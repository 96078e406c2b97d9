import { notDeepEqual } from 'node:assert'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'

const upTo = (n) => Array.from({ length: n }, (_, i) => i)
const poisson = D.poisson({ mean: 4 })

test.each([
  [D.normal(), 'normal({ mean: 0, sd: 1 })'],
  [D.chiSquared({ df: 3 }), 'chiSquared({ df: 3 })'],
  [D.truncate(poisson, { min: 1 }), 'truncate(poisson({ mean: 4 }), { min: 1, max: Infinity })'],
  [D.mixture([[D.byInversion(poisson), 2]]), 'mixture([[byInversion(poisson({ mean: 4 })), 2]])'],
  [D.fromCdf({ cdf: (x) => x, min: 0, max: 1 }), 'fromCdf({ cdf: [Function], min: 0, max: 1, accuracy: 0 })'],
  [
    D.categorical([
      ['a\nb', 1],
      [{ id: 'x' }, 2],
      [new Map(), 3],
    ]),
    `categorical([["a\\nb", 1], [{ id: 'x' }, 2], [[Map], 3]])`,
  ],
  [D.frequencies([0, ...upTo(1000)]), 'frequencies([0, 0, 1, 2, 3, ... 996 more])'],
  [
    D.enumerated([
      [2, 1],
      [1, 3],
    ]),
    'enumerated([[1, 3], [2, 1]])',
  ],
  [D.empirical(upTo(1000), { bins: 10 }), 'empirical(1000 values from 0 to 999, { bins: 10 })'],
  [D.multinomial({ n: 5, weights: upTo(100) }), 'multinomial({ n: 5, weights: [0, 1, 2, 3, 4, ... 95 more] })'],
])('console.log shows distribution %# as its call', (d, text) => {
  expect(inspect(d)).toBe(text)
})

test('deep nesting and a cycle are cut short', () => {
  const cycle = {}
  Object.assign(cycle, { left: cycle, right: cycle })
  const deep = upTo(100).reduce(
    (d) =>
      D.mixture([
        [d, 1],
        [poisson, 1],
      ]),
    poisson,
  )
  for (const d of [deep, D.categorical([[cycle, 1]])]) expect(inspect(d)).toMatch(/^.{20,800}$/)
})

test('families with the same parameters differ even where prototypes are ignored', () => {
  notDeepEqual(D.laplace(), D.logistic())
  notDeepEqual(D.enumerated([[1, 1]]), D.frequencies([1]))
})

test('a categorical with one object twice differs from one with two alike', () => {
  const a = { id: 1 }
  notDeepEqual(
    D.categorical([
      [a, 1],
      [a, 1],
      ['b', 1],
    ]),
    D.categorical([
      [a, 1],
      [{ ...a }, 1],
      ['b', 1],
    ]),
  )
})

test('in a Vue store, categorical knows an object both bare and wrapped', () => {
  const sword = { name: 'sword' }
  const { loot } = reactive({
    loot: D.categorical([
      [sword, 3],
      [null, 1],
    ]),
  })
  expect([loot.pmf(sword), loot.pmf(reactive(sword)), loot.pmf({ ...sword })]).toEqual([0.75, 0.75, 0])
  expect(R.evaluate(R.array(loot, 20), R.seed(1))).toContain(sword)
})

test.each([
  [poisson, 'discrete'],
  [D.normal(), 'continuous'],
])('what is derived from distribution %# has the methods of its kind alone', (d, kind) => {
  for (const derived of [
    d,
    D.truncate(d, { min: 1 }),
    D.byInversion(d),
    D.mixture([
      [d, 1],
      [poisson, 1],
    ]),
  ]) {
    const methods = ['pdf', 'logPdf', 'pmf', 'logPmf'].filter((method) => method in derived)
    expect([derived.kind, methods]).toEqual([kind, kind === 'discrete' ? ['pmf', 'logPmf'] : ['pdf', 'logPdf']])
  }
})
