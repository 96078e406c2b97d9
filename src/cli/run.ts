import { createRequire } from 'node:module'
import { describe } from '../check/errors.js'
import { splitArguments } from './args.js'
import { bytes } from './bytes.js'
import { catalog } from './catalog.js'
import { HELP } from './help.js'
import { type Io, isClosedPipe } from './io.js'
import { list } from './list.js'
import { isMistake, mistake, named, unknown } from './mistake.js'
import { odds } from './odds.js'
import { sample } from './sample.js'
import { isPath, suggest } from './suggest.js'

const COMMANDS = [
  { name: 'sample', action: sample },
  { name: 'odds', action: odds },
  { name: 'bytes', action: bytes },
  { name: 'list', action: list },
]

function commandNamed(word: string): (typeof COMMANDS)[number] {
  const refusal = `unknown command ${describe(word)}`
  if (isPath(word)) mistake(`${refusal}; to sample a file, write sample --from before it`)
  if (/^\d*d[\d%]/i.test(word)) mistake(`${refusal}; for the odds of a roll, write odds before it`)
  const isCommandLike =
    suggest(
      word,
      COMMANDS.map(({ name }) => name),
    ) !== undefined
  const entry = isCommandLike
    ? undefined
    : suggest(
        word,
        catalog().map(({ name }) => name),
      )
  return entry === undefined ? named('command', word, COMMANDS) : mistake(`${refusal}; did you mean sample ${entry}?`)
}

function dispatch(args: readonly string[], io: Io): Promise<void> {
  const { words, flags } = splitArguments(args)
  const has = (...names: string[]): boolean => flags.some(([name]) => names.includes(name))
  if (has('--help', '-h') || words[0] === 'help') return io.write(HELP)
  if (has('--version', '-v')) return io.write(`${createRequire(import.meta.url)('samedice/package.json').version}\n`)
  if (words.length > 0) return commandNamed(words[0]).action(words.slice(1), flags, io)
  if (flags.length === 0) mistake('a command is needed: sample, odds, bytes or list; see samedice --help')
  const names = ['--help', '--version', ...COMMANDS.map(({ name }) => name)]
  return unknown('command', flags[0][0], names, ' (the commands are sample, odds, bytes and list)')
}

/** Runs a command line and returns its exit code: 0, 2 for a mistake, or 1 for any other failure. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  try {
    await dispatch(args, io)
    return 0
  } catch (error) {
    if (isClosedPipe(error)) return 0
    io.note((error as Error).message)
    return isMistake(error) ? 2 : 1
  }
}
