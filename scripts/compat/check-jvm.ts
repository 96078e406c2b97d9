// Compares java, commonsMath and randomData with the real libraries over 100,000 mixed calls each, or more, and prints
// the share of identical values: npx tsx scripts/compat/check-jvm.ts path/to/commons-math3.jar
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { replay } from '../../test/interop/compat/replay-jvm.js'

const [jar = '/usr/share/java/commons-math3.jar'] = process.argv.slice(2)
const program = fileURLToPath(new URL('JvmMixed.java', import.meta.url))
const printed = execFileSync('java', ['-cp', jar, program, '500', '200'], { encoding: 'utf8', maxBuffer: 1e9 })

const rows: Record<string, Record<string, number>> = {}
for (const line of printed.trim().split('\n')) {
  for (const { name, args, expected, value, verdict } of replay(line)) {
    rows[name] ??= { calls: 0, identical: 0, close: 0, coarse: 0, threw: 0, wrong: 0 }
    rows[name].calls++
    if (++rows[name][verdict] <= 8 && verdict === 'wrong') console.log(`${name}(${args}): ${value}, not ${expected}`)
  }
}
console.table(Object.fromEntries(Object.entries(rows).sort()))
process.exitCode = Object.values(rows).some(({ wrong }) => wrong > 0) ? 1 : 0
