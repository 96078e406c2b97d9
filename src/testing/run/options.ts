import { checkBetween, checkInteger, checkNames } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { systemEntropy } from '../../io/entropy/system.js'
import type { Item } from '../choice/saved.js'
import { readToken } from '../choice/token.js'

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
}

const NAMES = ['runs', 'seed', 'name', 'saved', 'replay', 'cover']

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
  return { fn, site, runs, seed, name, saved, replay: replay === undefined ? undefined : readToken(fn, replay), cover }
}
