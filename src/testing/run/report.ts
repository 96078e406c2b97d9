import type { Settings } from './options.js'
import { quoted, show } from './show.js'
import { callerFrames, framesOf, isForeign, placeOf } from './stack.js'

/** One way in which a test fails, at the simplest case that was found for it. */
export interface Failure {
  /** What the case drew, in order, and as it was before the test could write to it. */
  readonly values: readonly unknown[]
  /** What the body threw. For a body that gave `false`, an error that says so. */
  readonly error: unknown
  /** The token that runs this case again, as the option `replay`. */
  readonly replay: string
}

/** What `check` did. */
export interface Report {
  /** The cases that ran, up to the first that failed; or all of them, if the check was `exhaustive`. */
  readonly runs: number
  /** The cases that `t.assume` discarded. */
  readonly discarded: number
  /** Whether every possible case was tried. */
  readonly exhaustive: boolean
  /** The seed that gives these cases again. */
  readonly seed: number | string
  /** For each label, how many of the `runs` had it. */
  readonly labels: Readonly<Record<string, number>>
  /** One for each different error, the simplest case first. */
  readonly failures: readonly Failure[]
}

/** What `check` throws. Its `cause` is the error of the first failure, if there is one. */
export interface CheckError extends Error {
  readonly report: Report
}

/** A failure, with what only its message tells. */
export interface Told extends Failure {
  /** The case as JavaScript. */
  readonly lines: readonly string[]
  /** Whether the same case did not fail in the same way each time. */
  readonly isFlaky: boolean
  /** Whether shrinking stopped at its budget. */
  readonly isUnfinished: boolean
  readonly file: string | undefined
}

/** A message shows no more of a case, or of a token, than this many characters. */
const MAX_SHOWN = 20_000

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ')

function caseText(lines: readonly string[]): string {
  const text = lines.length === 0 ? '// The case drew no value.' : lines.join('\n')
  if (text.length <= MAX_SHOWN) return text
  return `${text.slice(0, MAX_SHOWN)}\n// ${text.length - MAX_SHOWN} more characters; error.report has the whole values.`
}

/** The test framework prints the `cause` in full, with its place and its diff. Any other error needs them here. */
function errorText(thrown: unknown, isCause: boolean): string {
  const error = Object(thrown) as Error & { actual?: unknown; expected?: unknown }
  if (typeof error.message !== 'string') return `The body threw ${show(thrown)}`
  const lines = [`${error.name}: ${error.message.trimEnd()}`]
  if (isCause) return lines[0]
  if (error.actual !== error.expected && !error.message.includes('\n')) {
    lines.push(indented(`expected: ${show(error.expected)}\nactual:   ${show(error.actual)}`))
  }
  // Written like a frame, the place would be taken for the top of our own error's stack.
  const frame = framesOf(error).find((frame) => !isForeign(frame))
  if (frame !== undefined) lines.push(`  (thrown from ${placeOf(frame)})`)
  return lines.join('\n')
}

function failureText(told: Told, isCause: boolean): string {
  const notes: string[] = []
  if (told.isFlaky) {
    notes.push(
      'The test is flaky: run again with the same draws, it did not always fail in this way. Look for state that',
    )
    notes.push('outlives a case, and for clocks or random numbers that do not come from t.')
  }
  if (told.isUnfinished) notes.push('Shrinking stopped at its limit, so a simpler case may fail too.')
  const replay = told.replay.length > MAX_SHOWN ? `error.report.failures[…].replay` : quoted(told.replay)
  notes.push(`Replay it with { replay: ${replay} }`)
  if (told.file !== undefined) notes.push(`It is saved in ${told.file}, and is tried first from now on.`)
  return [indented(caseText(told.lines)), errorText(told.error, isCause), notes.join('\n')].join('\n\n')
}

/** The error for a check that has failed for `reason`. */
export function checkError({ fn, name, site }: Settings, report: Report, reason: string): CheckError {
  const subject = name === undefined ? fn : `${fn} ${quoted(name)}`
  const [first] = report.failures
  const error = new Error(`${subject}: ${reason}`, first === undefined ? undefined : { cause: first.error })
  // The call is of more use to a reader than the runner's own frames, which are all that an async check would have.
  error.stack = [`Error: ${error.message}`, ...callerFrames(site)].join('\n')
  // Test frameworks print, and copy between processes, what is enumerable. The message has told it all.
  return Object.defineProperty(error, 'report', { value: report, configurable: true }) as CheckError
}

/** The message for `failures`, which were found as `how` says. */
export function failuresText(failures: readonly Told[], how: string): string {
  if (failures.length === 1)
    return `${failures[0].isFlaky ? 'flaky failure' : 'failed'} ${how}\n\n${failureText(failures[0], true)}\n`
  const texts = failures.map((told, i) => `Failure ${i + 1} of ${failures.length}:\n\n${failureText(told, i === 0)}`)
  return `failed ${how}, with ${failures.length} different errors\n\n${texts.join('\n\n')}\n`
}
