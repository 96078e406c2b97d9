// What `samedice/test/guide` offers a check. The two meet through a global, since they may be of different builds.

/** A number or a string that may matter to the code under test. */
export type Literal = number | bigint | string

/** The name of the global through which instrumented code reports. */
export const GLOBAL = '__samedice'

/** Hears what instrumented code does. A `site` is one place in that code. */
export interface Listener {
  /** A function or a block starts. */
  enter(site: number): void
  /** A condition that is no comparison comes out as `result`. */
  test(site: number, result: boolean): void
  /** `isOrder` tells `<`, `<=`, `>` and `>=` from the tests of equality. */
  compare(site: number, a: unknown, b: unknown, result: boolean, isOrder: boolean): void
  /** A method such as `includes` or `has` looks for `needle`. The `haystack` is known only if it has a name. */
  seek(site: number, needle: unknown, haystack: unknown): void
}

/** A file that has been loaded since the guide was. */
export interface Unit {
  /** With forward slashes. */
  readonly path: string
  /** Its sites are the `count` from `base` on. It has none if it runs as it was written. */
  readonly base: number
  readonly count: number
  /** The literals of each function and condition, by the place of its site among the file's. The rest are at -1. */
  readonly literals: ReadonlyMap<number, readonly Literal[]>
  /** Why it could not be parsed. */
  readonly error?: string
}

export interface Guide {
  units(): readonly Unit[]
  /** Whether files are left as they are, because V8 is measuring their coverage. */
  isCoverageOn(): boolean
  /** Calls `run`. The listener hears of all that it does, also later, and of nothing that runs beside it. */
  watch<Result>(listener: Listener, run: () => Result): Result
}

/** The guide, if it has been imported. */
export const findGuide = (): Guide | undefined =>
  (globalThis as { [GLOBAL]?: { readonly guide: Guide } })[GLOBAL]?.guide
