import { describe } from '../check/errors.js'
import { suggest } from './suggest.js'

const NAME = 'Mistake'

/** Throws for a fault in what the user typed or pointed at. It is shown as one line, with exit code 2. */
export function mistake(message: string): never {
  throw Object.assign(new Error(message), { name: NAME })
}

/** Whether `mistake` threw this. */
export function isMistake(error: unknown): boolean {
  return (error as Error).name === NAME
}

/** Refuses a name. It offers a near one if there is any, and else the valid ones or where to find them. */
export function unknown(kind: string, given: string, names: readonly string[], more = ''): never {
  const near = suggest(given, names)
  const help =
    names.length <= 5 ? `use one of ${names.join(', ')}` : `see samedice ${kind === 'flag' ? '--help' : 'list'}`
  return mistake(`unknown ${kind} ${describe(given)}; ${near === undefined ? help : `did you mean ${near}?`}${more}`)
}

/** The item that has this name. */
export function named<A extends { readonly name: string }>(kind: string, given: string, items: readonly A[]): A {
  const names = items.map((item) => item.name)
  return items[names.indexOf(given)] ?? unknown(kind, given, names)
}
