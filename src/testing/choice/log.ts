import type { Node } from './node.js'
import type { Answer, Range } from './range.js'

/** The innermost open node ends. */
export const CLOSE = 0
/** The innermost open node is a filter that has refused a value, and tries again. */
export const RETRY = 1
/** A choice. Its range and its value are the next two entries. */
export const CHOICE = 2

/**
 * All that a test case drew, in order. A node opens where it stands; only a constant is never closed. The log is flat
 * since most cases pass, and nobody reads theirs.
 */
export type Log = (Node | Range | Answer)[]

/** What is told of each entry of a log. A method may return false to stop the reading. */
export interface LogReader {
  open(node: Node): unknown
  close(): unknown
  retry?(): unknown
  constant?(): unknown
  choice(range: Range, value: Answer, place: number): unknown
}

/** Tells `reader` of the entries from `start` on. The result is whether it came to the end. */
export function readLog(log: Log, reader: LogReader, start = 0): boolean {
  for (let place = start; place < log.length; place++) {
    const entry = log[place]
    let goesOn: unknown
    if (entry === CHOICE) {
      goesOn = reader.choice(log[place + 1] as Range, log[place + 2] as Answer, place)
      place += 2
    } else if (entry === CLOSE) goesOn = reader.close()
    else if (entry === RETRY) goesOn = reader.retry?.()
    else goesOn = (entry as Node).tag === 'constant' ? reader.constant?.() : reader.open(entry as Node)
    if (goesOn === false) return false
  }
  return true
}
