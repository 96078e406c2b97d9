import { describe, expect, it } from 'vitest'
import * as erf from '../../src/math/special/erf.js'
import * as normal from '../../src/math/special/normal.js'
import { readTable, survey } from './ulp-table.js'

const reference = readTable('erf')
const functions: Record<string, (...args: number[]) => number> = { ...erf, ...normal }

describe('against mpmath', () => {
  for (const [name, f] of Object.entries(functions)) {
    it(`${name} is within 5e-16, or two steps of a subnormal result`, () => {
      expect(reference[name].length).toBeGreaterThan(150)
      let worstUlps = 0
      let worst = 0
      for (const { args, hi, lo, ulp } of reference[name]) {
        const ulps = Math.abs((f(...args) - hi) / ulp - lo)
        const relative = ulps / Math.max(Math.abs(hi) / ulp, 4e15)
        worstUlps = Math.max(worstUlps, ulps)
        worst = Math.max(worst, relative)
      }
      if (survey) console.log(`${name}: ${worstUlps.toFixed(2)} ulp, ${worst.toPrecision(2)} relative`)
      expect(worst).toBeLessThan(5e-16)
    })
  }
})

describe('special values', () => {
  const MAX = Number.MAX_VALUE
  const ends = [-Infinity, -MAX, MAX, Infinity]
  const table: Record<string, [inputs: number[], outputs: number[]]> = {
    erf: [
      [0, -0, ...ends],
      [0, -0, -1, -1, 1, 1],
    ],
    erfc: [
      [0, ...ends],
      [1, 2, 2, 0, 0],
    ],
    erfInv: [
      [0, -0, 1, -1, 1.5, -1.5, Infinity],
      [0, -0, Infinity, -Infinity, NaN, NaN, NaN],
    ],
    erfcInv: [
      [0, 1, 2, -5e-324, 2.5, Infinity],
      [Infinity, 0, -Infinity, NaN, NaN, NaN],
    ],
    normalPdf: [
      [39, 1e20, ...ends],
      [0, 0, 0, 0, 0, 0],
    ],
    normalCdf: [
      [0, ...ends],
      [0.5, 0, 0, 1, 1],
    ],
    normalSf: [
      [0, ...ends],
      [0.5, 1, 1, 0, 0],
    ],
    millsRatio: [
      [-Infinity, Infinity],
      [Infinity, 0],
    ],
    normalQuantile: [
      [0, -0, 0.5, 1, -5e-324, 1.5, Infinity],
      [-Infinity, -Infinity, 0, Infinity, NaN, NaN, NaN],
    ],
    normalIsfOfLog: [
      [0, -0, -Infinity, 5e-324, Infinity],
      [-Infinity, -Infinity, Infinity, NaN, NaN],
    ],
  }
  for (const [name, [inputs, outputs]] of Object.entries(table)) {
    it(name, () => expect([...inputs, NaN].map((x) => functions[name](x))).toEqual([...outputs, NaN]))
  }
})
