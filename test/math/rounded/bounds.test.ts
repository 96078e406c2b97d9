// A result is wrong only if an error passes its bound and a tie lies between, which random arguments hardly ever show.
// So this measures the errors themselves, of both paths, against the slow path at four times its first precision.
import { expect, test, vi } from 'vitest'
import * as R from '../../../src/index.js'
import { argumentsOf } from './arguments.js'

const COUNT = Number(process.env.BOUNDS_COUNT ?? 3000)
const seen = {}

// The quick run shares modules between files, and these must be loaded afresh to be watched.
vi.resetModules()
vi.doMock('../../../src/math/rounded/nearest.js', async (original) => {
  const { nearest } = await original()
  return {
    nearest(high, low, error) {
      seen.estimate = { high, low, error, decided: !Number.isNaN(nearest(high, low, error)) }
      return nearest(high, low, error)
    },
  }
})
vi.doMock('../../../src/math/rounded/slow/dyadic.js', async (original) => {
  const dyadic = await original()
  return {
    ...dyadic,
    refine(approximate) {
      seen.approximate = approximate
      return dyadic.refine(approximate)
    },
  }
})
const M = await import('../../../src/math/index.js')
const { slow } = await import('./slow.js')
const { bitLength, shift, toDyadic, toFixed } = await import('../../../src/math/rounded/slow/dyadic.js')
const { integerRoot } = await import('../../../src/math/rounded/slow/fixed.js')
vi.doUnmock('../../../src/math/rounded/nearest.js')
vi.doUnmock('../../../src/math/rounded/slow/dyadic.js')
vi.resetModules()

const abs = (n) => (n < 0n ? -n : n)

/** The size of the true value, at any scale. It is undefined where the slow path needs no approximation. */
function truthOf(name, args) {
  if (name === 'hypot') return integerRoot(args.reduce((sum, x) => sum + toFixed(x, 1400) ** 2n, 0n))
  seen.approximate = undefined
  slow[name](...args)
  for (let bits = 384; seen.approximate; bits *= 2) {
    const size = abs(seen.approximate(bits)[0])
    if (bitLength(size) > 250) return size
  }
}

/** An estimate's error as a share of its bound. An estimate may lack the value's sign and a power of two. */
function shareOf({ high, low, error }, truth) {
  const bits = 200 - toDyadic(high)[1]
  const sum = abs(toFixed(high, bits) + toFixed(low, bits))
  const gap = bitLength(sum) - bitLength(truth)
  const distance = Math.min(...[-1, 0, 1].map((more) => Number(abs(shift(truth, gap + more) - sum))))
  // The bound must also cover the rounding in the test. The last 2^20 units are the truth's own error.
  const rounding = Math.abs(low) * 2 ** -53
  return distance < 2 ** 20 ? 0 : (distance + Number(toFixed(rounding, bits))) / Number(toFixed(Math.abs(error), bits))
}

test.for(Object.keys(slow))('%s: the fast path stays within its bound, and seldom gives up', async (name, context) => {
  const g = R.thaw(R.derive(R.seed('bounds'), name))
  let [worst, measured, undecided] = [0, 0, 0]
  for (let i = 0; i < COUNT; i++) {
    const args = argumentsOf(name, g, i)
    seen.estimate = undefined
    M[name](...args)
    const { estimate } = seen
    const truth = estimate && truthOf(name, args)
    if (!truth) continue
    worst = Math.max(worst, shareOf(estimate, truth))
    measured++
    if (!estimate.decided) undecided++
  }
  await context.annotate(`${name}: ${worst.toFixed(3)} of the bound; ${undecided} of ${measured} undecided`)
  expect(measured).toBeGreaterThan(COUNT / 2)
  expect(worst).toBeGreaterThan(0.01)
  expect(worst).toBeLessThan(1)
  expect(undecided).toBeLessThan(measured / 100)
})

test.each(Object.keys(slow).filter((name) => name !== 'hypot'))('%s: the slow path stays within its bound', (name) => {
  const g = R.thaw(R.derive(R.seed('slow bounds'), name))
  const errors = []
  for (let i = 0; i < COUNT / 10; i++) {
    seen.approximate = undefined
    slow[name](...argumentsOf(name, g, i))
    if (!seen.approximate) continue
    const [[rough, roughExponent], [fine, fineExponent]] = [seen.approximate(96), seen.approximate(384)]
    errors.push(Number(abs(shift(fine, fineExponent - roughExponent) - rough)))
  }
  expect(errors.length).toBeGreaterThan(COUNT / 20)
  expect(errors.filter((error) => error >= 256 * 96)).toEqual([])
})
