import { describe } from '../../check/errors.js'
import { FN, type Line } from './options.js'

/** Throws for content that cannot be read. Only such faults are a `SyntaxError`. */
export function refuseContent(problem: string): never {
  throw new SyntaxError(`${FN}: ${problem}`)
}

/** Throws a `SyntaxError` that quotes a line, and has its number and whole text as `line` and `text`. */
export function refuseLine({ line, text }: Line, problem: string): never {
  throw Object.assign(new SyntaxError(`${FN}: line ${line} (${describe(text)}): ${problem}`), { line, text })
}
