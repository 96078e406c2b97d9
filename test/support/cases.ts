import { families, label } from '../dist/families.js'
import { collectionCases } from './collection-cases.js'
import { combinatorCases } from './combinator-cases.js'
import { compatCases } from './compat-cases.js'
import { compositeCases } from './composite-cases.js'
import { derivedCases } from './derived-cases.js'
import { diceCases } from './dice-cases.js'
import { empiricalCases } from './empirical-cases.js'
import { inputCases } from './input-cases.js'
import { jvmCases, seedrandomCases } from './jvm-cases.js'
import { pythonCases } from './python-cases.js'
import { spaceCases } from './space-cases.js'

/** Every sampler, once for each of its code paths, in groups. The pins and the agreement suite run over them. */
export const caseGroups = {
  values: collectionCases,
  composite: compositeCases,
  derived: derivedCases,
  dice: diceCases,
  empirical: empiricalCases,
  compat: compatCases,
  python: pythonCases,
  jvm: jvmCases,
  seedrandom: seedrandomCases,
  inputs: inputCases,
  combinators: combinatorCases,
  space: spaceCases,
  distributions: Object.fromEntries(
    families.flatMap(({ name, make, sampling }) => sampling.map((params) => [label(name, params), make(params)])),
  ),
}

export const allCases = Object.values(caseGroups).flatMap(Object.entries)
