import { describe, expect, test } from 'vitest'
import * as R from '../../../src/index.js'
import * as M from '../../../src/math/index.js'
import { argumentsOf } from './arguments.js'
import { rowsOf } from './reference.js'
import { slow } from './slow.js'

const wrong = (f, rows) => rows.filter(({ args, expected }) => !Object.is(f(...args), expected))

describe.each(Object.keys(slow))('%s', (name) => {
  test.each(['spread', 'edges', 'close'])('both paths give the nearest double by mpmath: %s', (kind) => {
    const rows = rowsOf(name, kind)
    expect(rows.length).toBeGreaterThanOrEqual(10)
    expect(wrong(M[name], rows)).toEqual([])
    expect(wrong(slow[name], rows)).toEqual([])
  })

  test('the fast path agrees with the slow one', () => {
    const g = R.thaw(R.seed(name))
    const calls = Array.from({ length: 3000 }, (_, i) => argumentsOf(name, g, i))
    const rows = calls.map((args) => ({ args, expected: slow[name](...args) }))
    expect(wrong(M[name], rows)).toEqual([])
  })
})

test('exact results are exact', () => {
  for (let n = -1074, x = Number.MIN_VALUE; n <= 1023; n++, x *= 2) {
    expect([M.pow(2, n), M.log2(x), M.hypot(-x)]).toEqual([x, n, x])
  }
  for (let n = -323; n <= 308; n++) expect(M.pow(10, n)).toBe(Number(`1e${n}`))
  for (let n = 1; n <= 300; n++) {
    expect([M.log10(Number(`1e${n}`)), M.cbrt(-n * n * n), M.pow(n * n, 1.5)]).toEqual([n, -n, n * n * n])
    expect([M.hypot(3 * n, 4 * n), M.hypot(2 * n, 3 * n, 6 * n)]).toEqual([5 * n, 7 * n])
  }
})
