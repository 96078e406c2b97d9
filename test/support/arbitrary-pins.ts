import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { arbitrary } from '../../src/interop/fast-check/index.js'
import { arbitraryPaths, longArbitraryPaths } from './arbitrary-paths.js'
import { arbitraryCases } from './arbitrary-randoms.js'
import { caseGroups } from './cases.js'
import { show } from './pins.js'

/** The start of the first value that fast-check samples from `arbitrary(random)`, and a hash of all `numRuns`. */
function pinOf(random, numRuns: number): string {
  const text = show(fc.sample(arbitrary(random), { seed: 20261224, numRuns }))
  return `${text.slice(1, 41)} ${createHash('sha256').update(text).digest('hex').slice(0, 16)}`
}

const pinsOf = (group: string, cases: object, numRuns: number) =>
  Object.entries(cases).map(([name, random]) => [`${group}/${name}`, () => pinOf(random, numRuns)] as const)

/** For each name in test/pins/arbitrary.json, the function that computes its pin. */
export const arbitraryPins: Record<string, () => string> = Object.fromEntries([
  ...Object.entries(caseGroups).flatMap(([group, cases]) => pinsOf(group, cases, 100)),
  ...pinsOf('paths', { ...arbitraryPaths, ...arbitraryCases }, 30),
  ...pinsOf('long', longArbitraryPaths, 1),
])
