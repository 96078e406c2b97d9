import { describe, expect, it } from 'vitest'
import { atan } from '../../src/math/elementary/atan.js'
import { exp, expm1, expSum } from '../../src/math/elementary/exp.js'
import { log, log1p, logExtended } from '../../src/math/elementary/log.js'
import { pow } from '../../src/math/elementary/pow.js'
import { cos, sin, sinPi, tan, tanPi } from '../../src/math/elementary/trig.js'
import { powers, type Row, readTable, survey } from './ulp-table.js'

const reference = readTable('elementary')

const functions: Record<string, (...args: number[]) => number> = {
  ...{ exp, expm1, expSum, log, log1p, pow },
  ...{ sin, cos, tan, sinPi, tanPi, atan },
}

function expectWithin(name: string, limit: number, rows: Row[], evaluate: (args: number[]) => number[]): void {
  expect(rows.length).toBeGreaterThan(200)
  let worst = { error: 0, args: [] as number[] }
  for (const { args, hi, lo, ulp } of rows) {
    const [gotHi, gotLo = 0] = evaluate(args)
    const error = Math.abs((gotHi - hi + gotLo) / ulp - lo)
    if (!(error <= worst.error)) worst = { error: Number.isNaN(error) ? Infinity : error, args }
  }
  const summary = `${name}(${worst.args}) is off by ${worst.error.toPrecision(3)} ulp, the worst of ${rows.length}`
  if (survey) console.log(summary)
  expect(worst.error, summary).toBeLessThan(limit)
}

describe('against mpmath', () => {
  for (const [name, f] of Object.entries(functions)) {
    const limit = name === 'tan' || name === 'tanPi' ? 2 : 1
    it(`${name} is within ${limit} ulp`, () => expectWithin(name, limit, reference[name], (args) => [f(...args)]))
  }

  // An ulp is at most 2^-52 of the value.
  it('logExtended has a relative error below 2^-65', () => {
    expectWithin('logExtended', 1 / 8192, reference.log, ([x]) => Object.values(logExtended(x)))
  })

  it('logExtended returns the rounded sum of its parts', () => {
    for (const { args } of reference.log) {
      const { high, low } = logExtended(args[0])
      expect(high + low).toBe(high)
    }
  })
})

describe('special values', () => {
  const MAX = Number.MAX_VALUE
  const table: Record<string, [inputs: number[], outputs: number[]]> = {
    exp: [
      [0, -0, Infinity, -Infinity, 709.7827128933841, -745.1332191019412, -745.1332191019411, MAX, -MAX],
      [1, 1, Infinity, 0, Infinity, 0, 5e-324, Infinity, 0],
    ],
    expm1: [
      [0, -0, Infinity, -Infinity, 710, -38, -5e-324],
      [0, -0, Infinity, -1, Infinity, -1, -5e-324],
    ],
    log: [
      [0, -0, 1, -1, -5e-324, Infinity, -Infinity],
      [-Infinity, -Infinity, 0, NaN, NaN, Infinity, NaN],
    ],
    log1p: [
      [0, -0, -1, -1.0000000000000002, Infinity, -Infinity, -5e-324],
      [0, -0, -Infinity, NaN, Infinity, NaN, -5e-324],
    ],
    sin: [
      [0, -0, Infinity, -Infinity, -5e-324],
      [0, -0, NaN, NaN, -5e-324],
    ],
    cos: [
      [0, -0, Infinity, -Infinity, 5e-324],
      [1, 1, NaN, NaN, 1],
    ],
    tan: [
      [0, -0, Infinity, -Infinity, -5e-324],
      [0, -0, NaN, NaN, -5e-324],
    ],
    sinPi: [
      [0, -0, 0.5, 1, 1.5, 2, -0.5, -1, -2, MAX, -MAX, Infinity, -Infinity],
      [0, -0, 1, 0, -1, 0, -1, -0, -0, 0, -0, NaN, NaN],
    ],
    tanPi: [
      [0, -0, 0.25, 0.5, 0.75, 1, 1.5, 2, -0.5, -1, -2, MAX, Infinity, -Infinity],
      [0, -0, 1, Infinity, -1, -0, -Infinity, 0, -Infinity, 0, -0, 0, NaN, NaN],
    ],
    atan: [
      [0, -0, 1, Infinity, -Infinity, -5e-324],
      [0, -0, Math.PI / 4, Math.PI / 2, -Math.PI / 2, -5e-324],
    ],
  }
  for (const [name, [inputs, outputs]] of Object.entries(table)) {
    it(name, () => expect([...inputs, NaN].map((x) => functions[name](x))).toEqual([...outputs, NaN]))
  }

  it('expSum ignores the low part only when the high part is out of range', () => {
    expect([expSum(-Infinity, NaN), expSum(-1e300, Infinity), expSum(1e300, NaN)]).toEqual([0, 0, Infinity])
    expect([expSum(1, NaN), expSum(NaN, 0), expSum(0, -Infinity), expSum(0, Infinity)]).toEqual([NaN, NaN, 0, Infinity])
  })

  it('logExtended has no low part when the result is not finite', () => {
    for (const x of [0, -1, Infinity, NaN]) expect(logExtended(x)).toEqual({ high: Math.log(x), low: 0 })
  })

  it('pow has the zeros, ones, infinities and NaNs of ECMAScript', () => {
    const sizes = [0, 5e-324, 0.5, 1, 2, 2.5, 3, 1e10 + 1, Number.MAX_SAFE_INTEGER, 1e19, 1e20, MAX, Infinity, NaN]
    const values = sizes.flatMap((x) => [x, -x])
    for (const x of values) {
      for (const y of values) {
        const expected = Math.pow(x, y)
        if (!Number.isFinite(expected) || expected === 0 || Math.abs(expected) === 1) {
          expect(pow(x, y), `pow(${x}, ${y})`).toBe(expected)
        } else {
          expect(pow(x, y) / expected, `pow(${x}, ${y})`).toBeCloseTo(1, 14)
        }
      }
    }
  })

  it('pow is exact on powers of two and on integer results', () => {
    expect(powers.map((_, i) => pow(2, i - 1074))).toEqual(powers)
    for (let base = 2; base <= 100; base++) {
      for (let n = 1, value = base; value <= Number.MAX_SAFE_INTEGER; n++, value *= base) {
        expect(pow(-base, n)).toBe(n % 2 ? -value : value)
      }
      expect(pow(base * base, 0.5)).toBe(base)
    }
  })
})
