import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { callerFrames, isForeign } from './stack.js'

// No test framework tells a library which of several concurrent tests is calling it. So the test is read from the
// source: its title is the nearest one above the line of the call, and stays the same when lines are added.

/** A call of `test` or `it`, with any modifiers and the table of an `each`, up to the end of its title. */
const TITLE = /(?<![\w$.])(?:\w+\.test|test|it)(?:\.\w+(?:\([^()]*\))?)*\(\s*(['"`])((?:\\.|(?!\1)[^\\])*)\1/g

/** The test that a check belongs to. */
export interface TestPlace {
  /** The absolute path of its file, or '' if the stack names none. */
  readonly file: string
  /** Its title as the source spells it, or '' if the check is in no test. */
  readonly title: string
  /** The titles of all the tests in the file. */
  readonly titles: readonly string[]
}

function placeAt(frame: string): TestPlace | undefined {
  const [, where = '', line] = /(?:\(|at (?:async )?)((?:file:|[A-Za-z]:[\\/]|[\\/]).*):(\d+):\d+\)?$/.exec(frame) ?? []
  try {
    const file = where.startsWith('file:') ? fileURLToPath(where) : where
    if (!isAbsolute(file)) return undefined
    const source = readFileSync(file, 'utf8')
    const end = source.split('\n', Number(line)).join('\n').length
    const tests = [...source.matchAll(TITLE)]
    const title = tests.filter((test) => test.index < end).at(-1)?.[2] ?? ''
    return { file, title, titles: tests.map((test) => test[2]) }
  } catch {
    // The frame is of code that has no file.
    return undefined
  }
}

/** The test that was running when `site` was made. A helper may lie between it and the check, so the outermost counts. */
export function testAt(site: Error): TestPlace {
  const frames = callerFrames(site)
  const places = frames.filter((frame) => !isForeign(frame)).flatMap((frame) => placeAt(frame) ?? [])
  return places.filter(({ title }) => title !== '').at(-1) ?? places[0] ?? { file: '', title: '', titles: [] }
}
