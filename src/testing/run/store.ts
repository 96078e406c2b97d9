import type { Item } from '../choice/saved.js'
import type { Settings } from './options.js'

/** The saved failures of one test, and the useful cases of its hunts. It never throws: what goes wrong is a warning. */
export interface Store {
  /** The cases to try first. */
  load(): Item[][]
  /** Saves a case that is about to shrink. The result is its file, if that is new. */
  draft(saved: Item[]): string | undefined
  /** Saves a case in place of its `draft`, with the lines of its report for a reader. The result is its file. */
  save(saved: Item[], lines: readonly string[], draft: string | undefined): string | undefined
  /** The useful cases of earlier hunts. Each is read only when its turn comes. */
  loadUseful(): Iterable<Item[]>
  /** Saves a useful case, in place of the file `former`. The result is its file, if that is new. */
  keep(saved: Item[], former: string | undefined): string | undefined
}

/** Opens the store for a test, where the runtime has files. `code` is the user's function. */
export type OpenStore = (settings: Settings, code: unknown) => Store
