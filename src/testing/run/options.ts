import { checkBetween, checkInteger, checkNames, checkPositive, copyItems } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { systemEntropy } from '../../io/entropy/system.js'
import type { Item } from '../choice/saved.js'
import { readToken } from '../choice/token.js'
import { findGuide, type Literal } from '../generate/guided/guide.js'
import type { Pattern } from '../generate/guided/include.js'

/** The options of `check` and `forAll`. */
export interface CheckOptions {
  /** How many cases must pass. By default `SAMEDICE_RUNS`, or else 100. Discarded cases do not count. */
  readonly runs?: number
  /** Decides the cases. By default `SAMEDICE_SEED`, or else a new one for each call, which the report tells. */
  readonly seed?: number | string
  /** What saved failures are filed under. By default the test's file and title. */
  readonly name?: string
  /** The folder for saved failures, `.samedice` by default; or `false`, to save and to read none. */
  readonly saved?: string | false
  /** The token of a failure. Only that case runs. */
  readonly replay?: string
  /** For each label, the least share of the cases that must have it, from 0 to 1. */
  readonly cover?: Readonly<Record<string, number>>
  /** Numbers and strings to try wherever they fit: whole, nudged, or as part of a text. */
  readonly constants?: Iterable<number | bigint | string> & object
  /**
   * Whether to look inside the code under test, for its constants and for the cases that reach new parts of it. That
   * needs `samedice/test/guide`, imported first. By default it is on only in a hunt, and only if that is imported.
   */
  readonly guide?: boolean | GuideOptions
  /** Hunts for this long in place of `runs`, and saves its useful cases for the next hunt. By default `SAMEDICE_SECONDS`. */
  readonly seconds?: number
}

/** The option `guide` of `check`. */
export interface GuideOptions {
  /**
   * The code under test: names of packages, folders or files, globs, or expressions that a path matches. By default it is
   * whatever lies outside node_modules. Write a package as a literal, since it is read from the source before it loads.
   */
  readonly include?: string | RegExp | readonly (string | RegExp)[]
}

/** The options, checked and with their defaults. */
export interface Settings {
  /** The function to name in errors. */
  readonly fn: string
  /** An error that was made during the call, for its stack. */
  readonly site: Error
  readonly runs: number
  readonly seed: number | string
  readonly name: string | undefined
  readonly saved: string | false
  readonly replay: Item[] | undefined
  readonly cover: Readonly<Record<string, number>>
  readonly constants: readonly Literal[]
  readonly guide: boolean
  readonly include: readonly Pattern[] | undefined
  readonly seconds: number | undefined
}

const NAMES = ['runs', 'seed', 'name', 'saved', 'replay', 'cover', 'constants', 'guide', 'seconds']

/** A variable of the environment, as a number if it spells one. An empty one counts as unset. */
function fromEnvironment(name: string): number | string | undefined {
  let text: string | undefined
  try {
    text = globalThis.process?.env?.[name]?.trim()
  } catch {
    // Deno without the permission to read it.
  }
  if (!text) return undefined
  return `${Number(text)}` === text && Number.isFinite(Number(text)) ? Number(text) : text
}

/** Tests need variety and no secrecy, so the clock will do where there is no Web Crypto. */
const newSeed = (): number => (globalThis.crypto?.getRandomValues === undefined ? Date.now() : systemEntropy(1)[0])

function runsOf(fn: string, runs: number | undefined): number {
  if (runs !== undefined) return checkInteger(fn, 'runs', runs, 1, Number.MAX_SAFE_INTEGER)
  return checkInteger(fn, 'SAMEDICE_RUNS', fromEnvironment('SAMEDICE_RUNS') ?? 100, 1, Number.MAX_SAFE_INTEGER)
}

function secondsOf(fn: string, seconds: number | undefined): number | undefined {
  if (seconds !== undefined) return seconds === Infinity ? seconds : checkPositive(fn, 'seconds', seconds)
  const value = fromEnvironment('SAMEDICE_SECONDS')
  return value === undefined || value === 0 ? undefined : checkPositive(fn, 'SAMEDICE_SECONDS', Number(value) || value)
}

function constantsOf(fn: string, constants: CheckOptions['constants']): Literal[] {
  if (constants === undefined) return []
  if (typeof constants !== 'object') refuseType(fn, 'constants', 'an array of numbers and strings', constants)
  const values = copyItems(fn, 'constants', constants)
  for (const value of values) {
    if (!['number', 'bigint', 'string'].includes(typeof value))
      refuseType(fn, 'each constant', 'a number, a bigint or a string', value)
  }
  return values
}

function includeOf(fn: string, guide: boolean | GuideOptions): Pattern[] | undefined {
  if (typeof guide === 'boolean') return undefined
  if (Object.prototype.toString.call(guide) !== '[object Object]')
    refuseType(fn, 'guide', "true, false or an object like { include: ['src'] }", guide)
  checkNames(`${fn}: guide`, guide, ['include'])
  if (guide.include === undefined) return undefined
  const patterns = [guide.include].flat()
  const isPattern = (item: unknown): boolean =>
    typeof item === 'string' ? item !== '' : Object.prototype.toString.call(item) === '[object RegExp]'
  if (patterns.length === 0 || !patterns.every(isPattern))
    refuseType(fn, 'guide.include', 'one or more names or regular expressions', guide.include)
  return patterns
}

/** Checks the options of `fn`, and fills in their defaults. */
export function settingsOf(fn: string, site: Error, options: CheckOptions): Settings {
  checkNames(fn, options, NAMES)
  const {
    seed = fromEnvironment('SAMEDICE_SEED') ?? newSeed(),
    name,
    saved = '.samedice',
    replay,
    cover = {},
  } = options
  if (typeof seed !== 'string' && !Number.isFinite(seed)) refuseType(fn, 'seed', 'a finite number or a string', seed)
  if (name !== undefined && (typeof name !== 'string' || name === '')) refuseType(fn, 'name', 'some text', name)
  if (saved !== false && (typeof saved !== 'string' || saved === ''))
    refuseType(fn, 'saved', 'a folder or false', saved)
  if (Object.prototype.toString.call(cover) !== '[object Object]') {
    refuseType(fn, 'cover', 'an object like { empty: 0.05 }', cover)
  }
  for (const label in cover) checkBetween(fn, `cover.${label}`, cover[label], 0, 1)
  const runs = runsOf(fn, options.runs)
  const seconds = secondsOf(fn, options.seconds)
  const { guide = seconds !== undefined && findGuide() !== undefined } = options
  return {
    fn,
    site,
    runs,
    seed,
    name,
    saved,
    replay: replay === undefined ? undefined : readToken(fn, replay),
    cover,
    constants: constantsOf(fn, options.constants),
    guide: guide !== false,
    include: includeOf(fn, guide),
    seconds,
  }
}
