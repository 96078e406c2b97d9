import { describe } from '../check/errors.js'
import { families } from '../dist/families.js'
import * as D from '../dist/index.js'
import * as R from '../index.js'
import type { Flags } from './args.js'
import { mistake, named } from './mistake.js'
import { isPath } from './suggest.js'

/** A value that can be printed. */
export type Value = number | bigint | boolean | string

/** What to draw, and the distribution to plot it against if it has one. */
export interface Subject {
  readonly random: R.Random<Value>
  readonly model?: D.Distribution
}

/** Something that `sample` knows by name. */
export interface Entry {
  readonly name: string
  readonly kind: 'continuous' | 'discrete' | 'value'
  /** `name` is required. `name=1` has that default in the library. `name=` may stand in place of the one before. */
  readonly params: readonly string[]
  build(params: Record<string, number>): Subject
}

/** Everything that `sample` knows by name. */
export function catalog(): Entry[] {
  const entry = (kind: Entry['kind'], name: string, params: string, build: Entry['build']): Entry => ({
    name,
    kind,
    params: params === '' ? [] : params.split(' '),
    build,
  })
  const plain = (name: string, random: R.Random<Value>, model?: D.Distribution): Entry =>
    entry('value', name, '', () => ({ random, model }))
  return [
    ...families().map(({ kind, name, params, make }) =>
      entry(kind, name, params, (values) => {
        const model = make(values as never)
        return { random: model, model }
      }),
    ),
    entry('value', 'int', 'min max', ({ min, max }) => ({
      random: R.int(min, max),
      model: D.uniformInt({ min, max }),
    })),
    plain('float', R.float, D.uniform()),
    entry('value', 'floatBetween', 'min max', ({ min, max }) => ({
      random: R.floatBetween(min, max),
      model: D.uniform({ min, max }),
    })),
    plain('boolean', R.boolean),
    plain('uint32', R.uint32, D.uniformInt({ min: 0, max: 0xffffffff })),
    plain('int32', R.int32, D.uniformInt({ min: -0x80000000, max: 0x7fffffff })),
    plain('uint64', R.uint64),
    plain('int64', R.int64),
    entry('value', 'hex', 'n', ({ n }) => ({ random: R.hex(n) })),
    plain('uuid', R.uuid),
  ]
}

/** The entry that has this name. */
export function entryNamed(name: string): Entry {
  const entries = catalog()
  if (name === 'dice') mistake('dice is in the library only; for the odds of a roll, write samedice odds 2d6')
  if (Object.keys(D).includes(name) && !entries.some((entry) => entry.name === name)) {
    mistake(`${name} is in the library only; see samedice list, or sample a data file with --from FILE`)
  }
  if (isPath(name)) mistake(`unknown distribution ${describe(name)}; to sample a file, write --from before it`)
  return named('distribution', name, entries)
}

/** The flags of an entry's parameters. */
export function flagsOf(entry: Entry): string[] {
  return entry.params.map((param) => `--${param.split('=')[0]}`)
}

/** An entry's parameters as in a manual: `--shape X [--scale 1 | --rate X]`. */
export function usageOf(entry: Entry): string {
  const parts = entry.params.map((param) => {
    const [name, fallback] = param.split('=')
    return fallback === undefined ? `--${name} X` : fallback === '' ? `| --${name} X]` : `[--${name} ${fallback}]`
  })
  return parts.join(' ').replace('] |', ' |')
}

/** Builds an entry from the flags. The library checks the values. */
export function subjectOf(entry: Entry, flags: Flags): Subject {
  const names = flagsOf(entry)
  const params: Record<string, number> = {}
  for (const [i, name] of names.entries()) {
    const value = flags.number(name)
    if (entry.params[i].endsWith('=')) flags.exclude(names[i - 1], name)
    if (value !== undefined) params[name.slice(2)] = value
    else if (!entry.params[i].includes('=')) mistake(`${entry.name} needs ${name}; it takes ${usageOf(entry)}`)
  }
  try {
    return entry.build(params)
  } catch (error) {
    const asFlag = (word: string): string => (names.includes(`--${word}`) ? `--${word}` : word)
    return mistake((error as Error).message.replace(/(?<= )\w+(?= must| \()/g, asFlag))
  }
}
