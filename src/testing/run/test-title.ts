import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { fs } from './files.js'
import { callerFrames, isForeign } from './stack.js'

// No test framework tells a library which of several concurrent tests is calling it. So the test is read from the
// source: its title is the nearest one above the line of the call, and stays the same when lines are added.

/** A comment that starts a line. One that starts later could not be told from a part of a string without a parser. */
const COMMENT = /^[ \t]*(?:\/\/.*|\/\*[\s\S]*?\*\/)/gm
/** A function that declares a test or a suite, such as `it`, `t.test` or `describe`. */
const CALLEE = /(?<![\w$.])(?:(describe|suite)|\w+\.test|[fx]?it|x?test)(?=[.(])/g
/** A modifier, such as `.only` or `.each<Row>`, and the table of an `each` if that is a template. */
const MODIFIER = /\.\w+(?:<[^()]*>)?(?:`[^`]*`)?/y
/** A first argument that is a string or a name, with another after it. A call of `RegExp.test` has no other. */
const TITLE = /\(\s*(?:(['"`])((?:\\.|(?!\1)[^\\])*)\1|([\w$.]+))\s*,/y
/** A parenthesis, or a string or comment in which they do not count. */
const PARENTHESIS = /[()]|(['"])(?:\\.|(?!\1)[^\\\n])*\1|`[^`]*`|\\.|\/\/.*/g

/** The test that a check belongs to. */
export interface TestPlace {
  /** The absolute path of its file, or '' if the stack names none. */
  readonly file: string
  /** Its title as the source spells it, after those of its suites, or '' if the check is in no test. */
  readonly title: string
  /** The titles of all the tests in the file. */
  readonly titles: readonly string[]
}

function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(source)
}

/** The index after the parenthesis that closes the one at `start`. */
function afterArguments(source: string, start: number): number {
  let depth = 0
  for (let part = matchAt(PARENTHESIS, source, start); part !== null; part = PARENTHESIS.exec(source)) {
    if (part[0] === '(') depth++
    else if (part[0] === ')' && --depth === 0) return PARENTHESIS.lastIndex
  }
  return source.length
}

/** The title in the call whose callee ends at `start`, past any modifiers and their arguments. */
function titleAfter(source: string, start: number): string | undefined {
  let index = start
  while (matchAt(MODIFIER, source, index) !== null) {
    index = MODIFIER.lastIndex
    if (source[index] !== '(') continue
    const end = afterArguments(source, index)
    if (source[end] === '(' || source[end] === '.') index = end
  }
  const title = matchAt(TITLE, source, index)
  return title?.[2] ?? title?.[3]
}

/** The tests in `source`, in order. A test belongs to the suites above it that are indented less. */
function testsIn(source: string): { index: number; title: string }[] {
  const code = source.replace(COMMENT, (comment) => comment.replace(/./g, ' '))
  let suites: { indent: number; title: string }[] = []
  return [...code.matchAll(CALLEE)].flatMap(({ 0: callee, 1: suite, index }) => {
    const own = titleAfter(code, index + callee.length)
    if (own === undefined) return []
    const indent = code.slice(code.lastIndexOf('\n', index) + 1, index + 1).search(/\S/)
    suites = suites.filter((outer) => outer.indent < indent)
    const title = suites.length === 0 ? own : `${suites[suites.length - 1].title} > ${own}`
    if (suite === undefined) return [{ index, title }]
    suites.push({ indent, title })
    return []
  })
}

function placeAt(frame: string): TestPlace | undefined {
  const [, where = '', line] = /(?:\(|at (?:async )?)((?:file:|[A-Za-z]:[\\/]|[\\/]).*):(\d+):\d+\)?$/.exec(frame) ?? []
  try {
    const file = where.startsWith('file:') ? fileURLToPath(where) : where
    if (!isAbsolute(file)) return undefined
    const source = fs.readFileSync(file, 'utf8')
    const end = source.split('\n', Number(line)).join('\n').length
    const tests = testsIn(source)
    const title = tests.filter((test) => test.index < end).at(-1)?.title ?? ''
    return { file, title, titles: tests.map((test) => test.title) }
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
