import { expect, test } from 'vitest'
import { smoothSum } from '../../src/math/solvers/smooth-sum.js'

const MAX = Number.MAX_SAFE_INTEGER
const bell = (centre: number, sd: number) => (k: number) => Math.exp(-0.5 * ((k - centre) / sd) ** 2)
const ROOT = Math.sqrt(2 * Math.PI)

type Case = [name: string, term: (k: number) => number, first: number, last: number, peak: number, sum: number]

// Each sum has a closed form, or is ζ(9/8) from mpmath. That of a bell is its integral, but for e^(-2 π² sd²) of it.
const CASES: Case[] = [
  ['one term', (k) => k, 7, 7, 0, 7],
  ['a few terms', (k) => k * k, -3, 10, 0, 399],
  ['cubes', (k) => k ** 3, 1, 1e9, 1e9, ((1e9 * (1e9 + 1)) / 2) ** 2],
  ['inverse squares', (k) => 1 / (k * k), 1, Infinity, 0, Math.PI ** 2 / 6],
  ['the harmonic series', (k) => 1 / k, 1, MAX, 0, Math.log(MAX) + 0.5772156649015329],
  ['a slow power', (k) => k ** -1.125, 1, Infinity, 0, 8.58624129451058],
  ['a telescope', (k) => 1 / (k * (k + 1)), 1e6, 1e12, 0, 1e-6 - 1 / (1e12 + 1)],
  ...[3, 40, 700, 1e5, 1e8, 1e13].flatMap((sd): Case[] => [
    [`a bell of sd ${sd}`, bell(4e15, sd), 0, MAX, 4e15 + 2 * sd, ROOT * sd],
    [`half a bell of sd ${sd}`, bell(0, sd), -Infinity, 0, 0, (ROOT * sd + 1) / 2],
    [`a moment at sd ${sd}`, (k) => k ** 4 * bell(0, sd)(k), -Infinity, Infinity, 0, 3 * ROOT * sd ** 5],
  ]),
  ...[1, 0.01, 1e-4, 1e-15, 1e-100].map(
    (rate): Case => [`a decay of ${rate}`, (k) => Math.exp(-rate * k), 0, Infinity, 0, -1 / Math.expm1(-rate)],
  ),
  ['a rise at both ends', (k) => 2 ** -k + 2 ** (k - 1e15), 0, 1e15, 0, 4],
  ['a range across 2^53', (k) => k - MAX, MAX - 9, MAX + 101, 0, 101 * 51 - 45],
  ...[1, 2, 3, 7, 33, 100, 513, 1e5].map((steps): Case => {
    const count = 16384 * steps
    const term = (k: number) => Math.exp((1e20 - k) * 1e-12)
    const sum = Math.expm1(-(count + 1) * 1e-12) / Math.expm1(-1e-12)
    return [`${steps + 1} doubles at 1e20`, term, 1e20, 1e20 + count, 0, sum]
  }),
]

test.each(CASES)('sums %s from a few whole numbers of the range', (_, term, first, last, peak, sum) => {
  const seen: number[] = []
  const watched = (k: number) => {
    seen.push(k)
    return term(k)
  }
  expect(Math.abs(smoothSum(watched, first, last, peak) / sum - 1)).toBeLessThan(1e-14)
  expect(seen.filter((k) => !(Number.isInteger(k) && k >= first && k <= last))).toEqual([])
  expect(seen.length).toBeLessThan(10000)
})

test('agrees with the exact sum at every length around the shortest fitted panel', () => {
  for (let n = 500; n < 1100; n++) {
    let exact = 0n
    for (let k = 0n; k <= n; k++) exact += k ** 20n
    expect(Math.abs(smoothSum((k) => k ** 20, 0, n) / Number(exact) - 1)).toBeLessThan(1e-14)
  }
})

test('an empty range gives 0, and a term that is NaN gives NaN', () => {
  expect(smoothSum(() => 1, 5, 4)).toBe(0)
  expect(smoothSum(() => NaN, 0, Infinity)).toBeNaN()
})

test('terms too rough to converge still end, and their noise averages out', () => {
  let calls = 0
  const sum = smoothSum(() => 1 + 1e-9 * Math.sin(++calls * calls), 1, 1e15)
  expect(Math.abs(sum / 1e15 - 1)).toBeLessThan(1e-10)
  expect(calls).toBeLessThan(40000)
})
