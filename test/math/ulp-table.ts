// Reads the tables that scripts/math/ulp_table.py writes and describes.
import { readFileSync } from 'node:fs'

/** The path of a larger table to use in place of the committed one. */
export const survey = process.env.ULP_SURVEY

/** 2^(i - 1074), by doubling. */
export const powers = [Number.MIN_VALUE]
while (powers.length < 2098) powers.push(2 * powers[powers.length - 1])

/** The true value at `args` is hi + lo × ulp. */
export interface Row {
  args: number[]
  hi: number
  lo: number
  ulp: number
}

/** The rows of each function, by its name. */
export function readTable(name: string): Record<string, Row[]> {
  const table: Record<string, number[][]> = JSON.parse(
    readFileSync(survey ?? new URL(`${name}.json`, import.meta.url), 'utf8'),
  )
  const parse = (row: number[]): Row => {
    const [hi, lo, e] = row.slice(-3)
    return { args: row.slice(0, -3), hi, lo, ulp: powers[e + 1074] }
  }
  return Object.fromEntries(Object.entries(table).map(([key, rows]) => [key, rows.map(parse)]))
}
