import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { powerOfTwo } from '../../src/math/elementary/bits.js'
import { EXP_TABLE, fillExpTable } from '../../src/math/tables/exp.js'
import { fillLogTable, LOG_TABLE } from '../../src/math/tables/log.js'

// From scripts/math/elementary_tables.py. Released values rest on every entry.
const expected = JSON.parse(readFileSync(new URL('tables.json', import.meta.url), 'utf8'))

test("the computed tables are mpmath's", () => {
  fillExpTable(0)
  fillLogTable(0)
  expect({ exp: [...EXP_TABLE], log: [...LOG_TABLE] }).toEqual(expected)
})

test('powerOfTwo doubles from the least normal number to the greatest power', () => {
  for (let n = -1022, power = Number.MIN_VALUE / Number.EPSILON; n <= 1023; n++, power *= 2)
    expect(powerOfTwo(n)).toBe(power)
})

test.each([
  ['elementary/exp', 'exp'],
  ['elementary/exp', 'expm1'],
  ['elementary/log', 'log'],
  ['elementary/log', 'log1p'],
  ['rounded/log', 'log'],
])('%s: the first call of %s fills its table', async (file, name) => {
  vi.resetModules()
  const module = await import(/* @vite-ignore */ `../../src/math/${file}.ts`)
  expect(module[name](1.7)).toBeCloseTo(Math[name](1.7), 14)
})
