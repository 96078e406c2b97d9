import { framesOf, isForeign, placeOf } from './stack.js'

/** Marks the error that stands for a result of `false`. */
const GAVE_FALSE = /* @__PURE__ */ Symbol('samedice.false')

/** The error for a function of the test that gave `false`. */
export function falseResult(what: string): Error {
  const error = new Error(`${what} gave false`)
  // Its own frames would all be ours.
  error.stack = `Error: ${error.message}`
  return Object.defineProperty(error, GAVE_FALSE, { value: true })
}

/** Whether a frame is of a function that only throws for its caller, to judge by its name. */
const isHelper = (frame: string): boolean =>
  /^\s*(at (async )?)?([\w$]+\.)*(assert|ensure|expect|fail|must|panic|raise|require|unreachable)\w*[ @]/i.test(frame)

const withoutNumbers = (text: string): string => text.replace(/-?\d[\d.e+-]*/g, '#')

/**
 * What two errors share if they are the same failure: their kind, and the place in the user's code that threw. Their
 * messages usually differ, since those hold the values.
 */
export function identityOf(thrown: unknown): string {
  const error = Object(thrown) as Error
  if (GAVE_FALSE in error) return error.message
  if (typeof error.message !== 'string') return typeof thrown === 'string' ? withoutNumbers(thrown) : typeof thrown
  // A stack overflows wherever it happens to be.
  if (/call stack size|too much recursion/.test(error.message)) return error.message
  const frames = framesOf(error)
  if (frames.length === 0) return `${error.name} ${withoutNumbers(error.message)}`
  const own = frames.filter((frame) => !isForeign(frame))
  const last = own.findIndex((frame) => !isHelper(frame))
  return [error.name, ...[frames[0], ...own.slice(0, last + 1)].map(placeOf)].join(' ')
}
