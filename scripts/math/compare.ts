// npx tsx scripts/math/compare.ts [--from 0] [--to 100] [name...]
// Compares samedice/math with its slow path alone. Each numbered slice has its own seed and a million arguments over
// the 22 functions, so slices can run apart. It prints a line a slice and each difference, and fails if there is one.
import { parseArgs } from 'node:util'
import * as R from '../../src/index.js'
import * as M from '../../src/math/index.js'
import { argumentsOf } from '../../test/math/rounded/arguments.js'
import { slow } from '../../test/math/rounded/slow.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { from: { type: 'string', default: '0' }, to: { type: 'string', default: '100' } },
})
const names = positionals.length > 0 ? positionals : Object.keys(slow)
const unknown = names.find((name) => !(name in slow))
if (unknown) throw new Error(`compare: no function is named ${unknown}`)
const EACH = Math.ceil(1e6 / Object.keys(slow).length)

for (let slice = Number(values.from); slice < Number(values.to); slice++) {
  let differences = 0
  for (const name of names) {
    const g = R.thaw(R.derive(R.seed('compare'), name, slice))
    for (let i = 0; i < EACH; i++) {
      const args = argumentsOf(name, g, i)
      const [actual, expected] = [M[name](...args), slow[name](...args)]
      if (Object.is(actual, expected)) continue
      console.log(`${name}(${args.join(', ')}) is ${actual}, but by the slow path ${expected}`)
      differences++
      process.exitCode = 1
    }
  }
  console.log(`slice ${slice}: ${EACH * names.length} arguments, ${differences} differences`)
}
