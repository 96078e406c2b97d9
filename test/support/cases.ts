import * as D from '../../src/dist/index.js'
import { collectionCases } from './collection-cases.js'
import { combinatorCases } from './combinator-cases.js'

/** Every sampler, once for each of its code paths, in groups. The pins and the agreement suite run over them. */
export const caseGroups = {
  values: collectionCases,
  combinators: combinatorCases,
  distributions: {
    normal: D.normal(),
    exponential: D.exponential({ rate: 3 }),
    uniform: D.uniform({ min: -2, max: 5 }),
  },
}

export const allCases = Object.values(caseGroups).flatMap(Object.entries)
