import { shortenChains } from './chains.js'
import { deleteAndRenumber, deleteElements, deleteRuns, mergeLists } from './lists.js'
import { lowerScattered } from './scatter.js'
import { type Search, SPENT, type Task } from './search.js'
import { deleteSteps, shortenSteps } from './steps.js'
import { clear, deleteParts, graft, promote, reshape, rewrap, sortParts, swap } from './structure-passes.js'
import { lowerEach, lowerEqual, lowerPairs, scanEach, shiftAll, shiftBounded, switchBranches } from './value-passes.js'

type Pass = (search: Search) => Task

/** Each try costs a whole draw, so a long list first gets the passes that act on runs, until this many miss in a row. */
const PATIENCE = 16

/** Those that remove choices come first, since they leave less for the others to do. */
const PASSES: readonly Pass[] = [
  deleteSteps,
  (search) => deleteElements(search, PATIENCE),
  promote,
  (search) => clear(search, PATIENCE),
  deleteElements,
  clear,
  deleteParts,
  lowerEqual,
  shiftAll,
  lowerEach,
  sortParts,
  mergeLists,
  lowerPairs,
]

/** These cost more calls or help less often, so each runs only when all before it are stuck. */
const LAST_RESORTS: readonly Pass[] = [
  shortenSteps,
  shortenChains,
  graft,
  rewrap,
  deleteRuns,
  deleteAndRenumber,
  switchBranches,
  scanEach,
  swap,
  shiftBounded,
  reshape,
  lowerScattered,
]

/** Asks for ever simpler cases than the best of `search`. The result is false if the budget ended it. */
export function* shrink(search: Search): Task<boolean> {
  try {
    for (let before: unknown; before !== search.best; ) {
      before = search.best
      for (const pass of PASSES) yield* pass(search)
      for (const pass of LAST_RESORTS) if (before === search.best) yield* pass(search)
    }
    return true
  } catch (error) {
    if (error !== SPENT) throw error
    return false
  }
}
