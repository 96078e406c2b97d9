// Compares samedice/compat with Python and NumPy, and prints the share of identical values and the worst error:
//   python3 scripts/compat/python_mixed.py 100000 | npx tsx scripts/compat/check-python.ts
// It fails if a stream falls out of step, an exact value differs, or only one side refuses a call.
import { text } from 'node:stream/consumers'
import { thaw } from '../../src/index.js'
import { parseStreams, replay, startOf } from '../../test/support/python-replay.js'

const rows: Record<string, { values: number; refused: number; different: number; worstUlps: number }> = {}
const streams = parseStreams(await text(process.stdin))
for (const stream of streams) {
  const generator = thaw(startOf(stream))
  for (const call of replay(stream, (random) => generator.draw(random))) {
    if (call.ulps === Infinity) {
      console.error(stream.module, stream.seed, call)
      process.exitCode = 1
      break
    }
    const name = `${stream.module}.${stream.row ?? call.name}`
    rows[name] ??= { values: 0, refused: 0, different: 0, worstUlps: 0 }
    rows[name][call.theirs === undefined ? 'refused' : 'values']++
    if (call.ulps > 0) rows[name].different++
    rows[name].worstUlps = Math.max(rows[name].worstUlps, call.ulps)
  }
}
console.log(`${streams.length} streams of ${[...new Set(streams.map(({ source }) => source))].join(' and ')}`)
const withShare = (row) => ({ ...row, identical: `${(100 - (100 * row.different) / row.values).toFixed(2)}%` })
const names = Object.keys(rows).sort()
console.table(Object.fromEntries(names.map((name) => [name, withShare(rows[name])])))
