import { walk } from 'estree-walker'
import MagicString from 'magic-string'
import { parseAst as parseByRolldown } from 'rolldown/parseAst'
import { parseAst as parseByRollup } from 'rollup/parseAst'
import * as inexact from '../../src/math/rounded/inexact.js'
import { rewrite } from '../../src/plugin/rewrite.js'
import * as runtime from '../../src/plugin/runtime.js'

export const parsers = {
  Rollup: (code) => parseByRollup(code, { allowReturnOutsideFunction: true }),
  Rolldown: (code, lang = 'js') => parseByRolldown(code, { lang }),
}

export function rewritten(code, parse = parsers.Rolldown) {
  const text = new MagicString(code)
  const doubts = rewrite(text, parse(code), { path: 'runtime', isCommonJs: false }, walk)
  return { code: text.toString(), doubts }
}

const AsyncFunction = (async () => {}).constructor

/** Runs code while `Math` has the given functions. It returns what the code passed to `log`, and what it threw. */
async function trace(code, functions) {
  const events = []
  const log = (value) => {
    // The engine's `**` is the reference for ours, and may be off in the last bit.
    events.push(typeof value === 'number' && value !== 0 ? Number(value.toPrecision(9)) : value)
    return value
  }
  const body = code.replace(
    /import (\{.*?\}) from "runtime"/,
    (_, names) => `const ${names.replaceAll(' as ', ': ')} = runtime`,
  )
  const program = new AsyncFunction('log', 'runtime', body)
  const saved = Object.getOwnPropertyDescriptors(Math)
  Object.assign(Math, functions)
  try {
    await program(log, runtime)
  } catch (error) {
    events.push(`threw ${error.name}`)
  } finally {
    Object.defineProperties(Math, saved)
  }
  return events
}

/** What code should do: the engine runs it as written, with our functions in `Math`. */
export const expected = (code) => trace(code, inexact)

const wrong = Object.fromEntries(Object.keys(inexact).map((name) => [name, () => 12345]))

/** What rewritten code does on an engine whose own functions are all wrong. */
export const actual = (code) => trace(code, wrong)

/** The number of `**` and `**=` in code that have no bigint literal as an operand. */
export function powersIn(code) {
  let count = 0
  walk(parsers.Rolldown(code), {
    enter({ operator, left, right }) {
      if (operator?.startsWith('**') && !(left.argument ?? left).bigint && !(right.argument ?? right).bigint) count++
    },
  })
  return count
}
