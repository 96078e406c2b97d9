// Prints the hashes of a release's engine cases and of some more. cases.ts copies this file among the release's own, so
// the imports below are that release's tests, and the entry points of the package under test.
import { createRequire } from 'node:module'
import fc from 'fast-check'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { arbitrary, states } from '../../src/interop/fast-check/index.js'
import { arbitraryPaths, longArbitraryPaths } from '../../test/support/arbitrary-paths.js'
import { caseGroups } from '../../test/support/cases.js'
import { empiricalCases } from '../../test/support/empirical-cases.js'

const [filter] = process.argv.slice(2)
// What the engines' bundle would supply. The first release reads FILTER, and later ones JOB.
Object.assign(globalThis, {
  FILTER: filter,
  JOB: { filter, skip: [], share: 1 },
  require: createRequire(new URL('../../test/engines/', import.meta.url)),
})
const { cases } = await import('../../test/engines/cases.js')
const define = (name, values) => cases.push([name, (hash) => void hash.add(values())])

for (const [name, d] of Object.entries(empiricalCases).filter(([name]) => !/(custom|discrete) kernel/.test(name))) {
  define(`saved/${name}`, () => {
    const text = JSON.stringify(d)
    const [values, state] = R.run(R.array(D.empiricalFromJSON(JSON.parse(text)), 1000), R.seed(1))
    return [text, values, R.encode(state)]
  })
}

// Only the values are promised. The cases that `explore` tries, and how anything shrinks, may change.
const sample = (from, numRuns: number) => fc.sample(from, { seed: 1, numRuns })
function defineSamples(group: string, randoms: object, numRuns: number): void {
  for (const [name, random] of Object.entries(randoms)) {
    define(`arbitrary/${group}/${name}`, () => sample(arbitrary(random), numRuns))
  }
}
for (const [group, randoms] of Object.entries(caseGroups)) defineSamples(group, randoms, 200)
defineSamples('paths', arbitraryPaths, 50)
defineSamples('long', longArbitraryPaths, 1)
define('arbitrary/states', () => sample(states(), 200).map((state) => R.encode(state)))

await import('../../test/engines/program.js')
