import { describe } from '../check/errors.js'

const NAME = 'Mistake'

/** Throws for a fault in what the user typed or pointed at. It is shown as one line, with exit code 2. */
export function mistake(message: string): never {
  throw Object.assign(new Error(message), { name: NAME })
}

/** Whether `mistake` threw this. */
export function isMistake(error: unknown): boolean {
  return (error as Error).name === NAME
}

/** The least number of insertions, deletions, changes and swaps of neighbours that turn `a` into `b`. */
function distance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j))
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      if (isSwap) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1)
    }
  }
  return d[a.length][b.length]
}

/** The name most like `given`, ignoring case and punctuation. An abbreviation counts as close. The first wins a tie. */
function nearest(given: string, names: readonly string[]): string {
  const plain = (text: string): string => text.slice(0, 64).toLowerCase().replace(/[-_ ]/g, '')
  const typed = plain(given)
  const scores = names
    .map(plain)
    .map((name) => Math.min(distance(typed, name), name.startsWith(typed) ? 0.5 : Infinity))
  return names[scores.indexOf(Math.min(...scores))]
}

/** Refuses a name, and offers the nearest valid one. */
export function unknown(kind: string, given: string, names: readonly string[], more = ''): never {
  return mistake(`unknown ${kind} ${describe(given)}; did you mean ${nearest(given, names)}?${more}`)
}

/** The item that has this name. */
export function named<A extends { readonly name: string }>(kind: string, given: string, items: readonly A[]): A {
  const names = items.map((item) => item.name)
  return items[names.indexOf(given)] ?? unknown(kind, given, names)
}
