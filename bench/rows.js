import { readdirSync } from 'node:fs'

/**
 * One line of the table. Each file in cases/ exports an array of rows as its default.
 *
 * A contender's set-up loads only its own library and returns the function to time. That function returns a number
 * that depends on the work done.
 *
 * @typedef {() => Promise<() => number>} SetUp
 * @typedef {object} Row
 * @property {string} name
 * @property {SetUp} ours
 * @property {Record<string, SetUp | string[]>} peers An array is a command that answers as time.js does.
 * @property {Record<string, SetUp>} [floors] Stripped versions of our work, which show where a lost row's time goes.
 * @property {SetUp} [lite] The same work by samedice/lite, which `--floors` times beside the row's first floor.
 * @property {number | null} [target] How many times as fast as the fastest peer we must be; 1 if left out, and null
 *   for a row that is only reported.
 * @property {string} [against] Narrows the target to the peers whose names start with this.
 * @property {number} [per] Values made by one call, for bulk rows; 1 if left out. A set-up may have its own.
 */

/** @returns {Promise<(Row & { file: string })[]>} The rows of the given files in cases/, or of all. */
export async function loadRows(files = readdirSync(new URL('cases', import.meta.url)).sort()) {
  const rows = []
  for (const file of files) {
    const { default: cases } = await import(new URL(`cases/${file}`, import.meta.url).href)
    rows.push(...cases.map((row) => ({ ...row, file })))
  }
  return rows
}

/** Every set-up of a row by name, ours first. */
export const contendersOf = (row) => ({ samedice: row.ours, lite: row.lite, ...row.peers, ...row.floors })
