// The recorded hashes, and how runs are held to them. A run has a `title`, a `size` and the `hashes` that it gave.
import { readFileSync, writeFileSync } from 'node:fs'

/** The two sizes of every case: the `share` of its values that is drawn, and the file of its hashes. */
export const SIZES = {
  full: { share: 1, file: new URL('../../test/engines/hashes.json', import.meta.url) },
  short: { share: 1 / 64, file: new URL('../../test/engines/short-hashes.json', import.meta.url) },
}

/** For each size, the hash of each case. */
export const readRecords = () =>
  Object.fromEntries(Object.entries(SIZES).map(([size, { file }]) => [size, JSON.parse(readFileSync(file, 'utf8'))]))

export function writeRecords(records) {
  for (const [size, hashes] of Object.entries(records)) {
    writeFileSync(SIZES[size].file, `${JSON.stringify(hashes, Object.keys(hashes).sort(), 2)}\n`)
  }
}

const keyOf = (name) => name.replace(/ @\w+$/, '')

/** The names of the cases in which a run departs from the records. */
export const differing = ({ size, hashes }, records) =>
  Object.keys(hashes).filter((name) => hashes[name] !== records[size][keyOf(name)])

/** A line for each departure, and for each recorded case that `isWanted` and did not run. */
export function problemsOf(run, records, isWanted) {
  const expected = records[run.size]
  return [
    ...differing(run, records).map(
      (name) => `${name}: got ${run.hashes[name]}, expected ${expected[keyOf(name)] ?? 'nothing yet (see --add)'}`,
    ),
    ...Object.keys(expected)
      .filter((name) => isWanted(name) && !(name in run.hashes))
      .map((name) => `${name}: recorded, but not run`),
  ]
}

/** The records, with the first hash of each size that the runs give for a case that has none. */
export function proposed(runs, records) {
  const result = structuredClone(records)
  for (const { size, hashes } of runs) {
    for (const [name, hash] of Object.entries(hashes)) {
      if (name === keyOf(name) && !hash.startsWith('threw')) result[size][name] ??= hash
    }
  }
  return result
}

/** Adds to `records` the cases that ran at both sizes with no departure in any run, and returns their number. */
export function addAgreed(runs, records) {
  const proposal = proposed(runs, records)
  const disputed = new Set(runs.flatMap((run) => differing(run, proposal).map(keyOf)))
  const sizes = Object.keys(SIZES)
  const ran = (name, size) => runs.some((run) => run.size === size && name in run.hashes)
  const added = Object.keys(proposal.full).filter(
    (name) =>
      !disputed.has(name) && sizes.every((size) => ran(name, size)) && sizes.some((size) => !(name in records[size])),
  )
  for (const name of added) for (const size of sizes) records[size][name] = proposal[size][name]
  return added.length
}
