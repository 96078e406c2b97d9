import { readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { algorithms } from '../../src/algorithms/index.js'
import { catalog, flagsOf } from '../../src/cli/catalog.js'
import * as dist from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { families as described } from '../dist/families.js'
import { cli, expectMistake, rowsOf } from './cli.js'

const D = { ...dist }
const library = <A>(random: R.Random<A>, count: number, state = R.seed(42)): A[] =>
  R.evaluate(R.array(random, count), state)
const asLines = (values: unknown[]): string => values.map((value) => `${value}\n`).join('')

/** A valid value for each required parameter. */
const plotted = (name: string): Record<string, number> =>
  described.find((family) => family.name === name).about.plot.params
const families = catalog().filter((entry) => entry.kind !== 'value')

describe('the catalog', () => {
  it.each(['continuous', 'discrete'])('has every %s distribution', (kind) => {
    const files = readdirSync(new URL(`../../src/dist/${kind}`, import.meta.url))
    const names = files.map((file) => file.slice(0, -3).replace(/-(.)/g, (_, letter) => letter.toUpperCase()))
    const known = families.filter((entry) => entry.kind === kind).map((entry) => entry.name)
    expect(known.sort()).toEqual(names.filter((name) => name in D).sort())
  })

  it('leaves out only what takes more than numbers', () => {
    const rest = Object.keys(D).filter((name) => !families.some((entry) => entry.name === name))
    expect(rest.sort().join(' ')).toBe(
      'affine byInversion categorical dice dirichlet empirical empiricalFromJSON enumerated frequencies fromCdf fromJSON ' +
        'fromPmf mixture multinomial multivariateNormal odds truncate',
    )
  })

  it.each(families)("$name has the library's parameters, defaults and values, and a plot", async (entry) => {
    const make = D[entry.name as keyof typeof D] as (params: object) => dist.Distribution
    const accepted = (): string[] => {
      try {
        return [`${make({ wrong: 1 })}`]
      } catch (error) {
        return (/one of (.*), got/.exec((error as Error).message)?.[1] ?? '').split(', ').map((name) => `--${name}`)
      }
    }
    expect(flagsOf(entry).sort()).toEqual(accepted().sort())

    const required = entry.params
      .filter((param) => !param.includes('='))
      .map((name) => [name, plotted(entry.name)[name]])
    const defaults = entry.params.map((param) => param.split('=')).filter(([, value]) => value)
    const model = make(Object.fromEntries(required))
    const line = (pairs: unknown[][]): string =>
      `sample ${entry.name} --seed 42 ${pairs.map(([name, value]) => `--${name} ${value}`).join(' ')}`
    const expected = { code: 0, notes: [], out: asLines(library(model, 20)) }
    expect(await cli(`${line(required)} --count 20`)).toMatchObject(expected)
    expect(await cli(`${line([...required, ...defaults])} --count 20`)).toMatchObject(expected)

    const rows = rowsOf((await cli(`${line(required)} --plot`)).out)
    expect(rows.reduce((sum, row) => sum + row.expected, 0)).toBeCloseTo(100, 0)
    // Five standard deviations of a share of 10,000 draws are at most 2.5 points.
    for (const row of rows) expect(Math.abs(row.drawn - row.expected)).toBeLessThan(2.5)
  })

  it('is shown by list, with the algorithms', async () => {
    const { out } = await cli('list')
    for (const { name } of [...catalog(), ...algorithms]) expect(out).toMatch(new RegExp(`^  ${name}\\b`, 'm'))
    expect(out).toMatch(/gamma +--shape X \[--scale 1 \| --rate X\]/)
  })
})

describe('values', () => {
  it.each<[string, R.Random<unknown>]>([
    ['normal --mean -3 --sd .5', D.normal({ mean: -3, sd: 0.5 })],
    ['--mean=-1e3 normal', D.normal({ mean: -1000 })],
    ['truncatedNormal --min=-Infinity --max -2', D.truncatedNormal({ max: -2 })],
    ['gamma --shape 2 --rate 3', D.gamma({ shape: 2, rate: 3 })],
    ['int --min -6 --max 6', R.int(-6, 6)],
    ['floatBetween --min 2 --max 3', R.floatBetween(2, 3)],
    ['hex --n 5', R.hex(5)],
    ['float', R.float],
    ['boolean', R.boolean],
    ['uint32', R.uint32],
    ['int32', R.int32],
    ['uint64', R.uint64],
    ['int64', R.int64],
    ['uuid', R.uuid],
  ])('sample %s', async (line, random) => {
    expect((await cli(`sample ${line} --seed 42 --count 3`)).out).toBe(asLines(library(random, 3)))
  })

  it.each([0, 1, 5000])('writes %i values in each format', async (count) => {
    const values = library(D.normal(), count)
    const out = async (format: string) => (await cli(`sample normal --seed 42 --count ${count} --format ${format}`)).out
    expect(await out('lines')).toBe(asLines(values))
    expect(await out('csv')).toBe(asLines(['value', ...values]))
    expect(JSON.parse(await out('json'))).toEqual(values)
  })

  it('keeps 64-bit integers, text and infinities in JSON', async () => {
    const json = async (line: string) => JSON.parse((await cli(`sample ${line} --seed 42 --count 9 --format json`)).out)
    expect(await json('uint64')).toEqual(library(R.uint64, 9).map(String))
    expect(await json('uuid')).toEqual(library(R.uuid, 9))
    expect(await json('pareto --shape 0.001')).toEqual(library(D.pareto({ shape: 0.001 }), 9))
  })
})

describe('seeds', () => {
  it.each<[string, R.Seed]>([
    ['--seed 42', 42],
    ['--seed -7', -7],
    ['--seed 1.5', 1.5],
    ['--seed 9007199254740993', 9007199254740993n],
    ['--seed level-7', 'level-7'],
    ['--seed 0x10', '0x10'],
    ['--seed 1e999', '1e999'],
    ['--seed-text 42', '42'],
    ['--seed-text=', ''],
  ])('%s', async (flag, value) => {
    expect((await cli(`sample float ${flag}`)).out).toBe(asLines(library(R.float, 1, R.seed(value))))
  })

  it.each(algorithms)('--algorithm $name', async (algorithm) => {
    const { out } = await cli(`sample float --seed 42 --algorithm ${algorithm.name}`)
    expect(out).toBe(asLines(library(R.float, 1, R.seed(42, algorithm))))
  })

  it.each(['sample uuid', 'bytes --count 16 --algorithm pcg32'])(
    '%s announces a seed that repeats it',
    async (line) => {
      const first = await cli(line)
      expect(first.notes).toHaveLength(1)
      expect((await cli(`${line} ${/--seed \d+$/.exec(first.notes[0])}`)).raw).toEqual(first.raw)
      expect((await cli(line)).raw).not.toEqual(first.raw)
    },
  )
})

describe('--plot', () => {
  const rows = async (line: string) => rowsOf((await cli(`sample ${line} --plot --seed 42`)).out)

  it('counts the values that would be printed', async () => {
    const rolls = library(R.int(1, 4), 100)
    const drawn = (face: number): number => rolls.filter((roll) => roll === face).length
    const expected = [1, 2, 3, 4].map((face) => ({ label: `${face}`, drawn: drawn(face), expected: 25 }))
    expect(await rows('int --min 1 --max 4 --count 100')).toEqual(expected)
  })

  it('labels a row with the values whose share it shows', async () => {
    expect(await rows('cauchy')).toContainEqual(expect.objectContaining({ label: '0 .. 1', expected: 25 }))
    expect((await rows('int --min 1 --max 100'))[1]).toMatchObject({ label: '6 .. 10', expected: 5 })
    expect(await rows('constant --value -2.5')).toEqual([{ label: '-2.5', drawn: 100, expected: 100 }])
  })

  it.each([
    'cauchy',
    'levy',
    'pareto --shape 0.5',
    'logNormal --sigma 9',
    'gamma --shape 0.01',
    'zipf --n 1e9 --exponent 1',
    'poisson --mean 1e12',
    'normal --mean 1e9 --sd 0.001',
    'uniform --min -1e308 --max 1e308',
    'int --min -9007199254740991 --max 9007199254740991',
  ])('spreads %s over a screen', async (line) => {
    const shown = await rows(line)
    expect(shown.length).toBeGreaterThan(9)
    expect(shown.length).toBeLessThan(35)
    expect(Math.max(...shown.map((row) => row.drawn))).toBeLessThan(35)
  })
})

it.each([
  ['', 'a command is needed'],
  ['smaple', '"smaple"; did you mean sample?'],
  ['--verison', '"--verison"; did you mean --version?'],
  ['sample', 'needs a distribution'],
  ['sample --shape 2', 'needs a distribution'],
  ['sample gama', '"gama"; did you mean gamma?'],
  ['sample log-normal', 'did you mean logNormal?'],
  ['sample dirichlet', 'dirichlet is in the library only'],
  ['sample normal -n 3', '"-n"; did you mean --count?'],
  ['sample binomial -n 3', '"-n"; did you mean --n?'],
  ['sample toString', 'unknown distribution "toString"'],
  ['sample gamma --shap 2', '"--shap"; did you mean --shape?'],
  ['sample --plto normal', '"--plto"; did you mean --plot?'],
  ['sample normal --algorithm mt1997', '"mt1997"; did you mean mt19937?'],
  ['sample normal --format jsno', '"jsno"; did you mean json?'],
  ['sample gamma', 'gamma needs --shape'],
  ['sample gamma --shape', '--shape needs a value'],
  ['sample gamma --shape --seed 1', '--shape needs a value'],
  ['sample gamma --shape=', '--shape must be a number, got ""'],
  ['sample gamma --shape two', '--shape must be a number, got "two"'],
  ['sample gamma --shape -1', 'gamma: --shape must be a finite number above 0, got -1'],
  ['sample gamma --shape 1 --scale 1 --rate 1', '--scale or --rate, not both'],
  ['sample normal --sd 1 --sd 2', '--sd is given 2 times'],
  ['sample normal --plot --plot', '--plot is given 2 times'],
  ['sample normal --count -1', '--count must be a whole number'],
  ['sample normal --count 1.5', '--count must be a whole number'],
  ['sample normal --plot --count 0', '--count must be a whole number from 1'],
  ['sample normal --plot=yes', '--plot takes no value'],
  ['sample normal --plot --format csv', '--plot or --format, not both'],
  ['sample uuid --plot', '--plot needs a distribution of numbers'],
  ['sample normal 3', 'unexpected argument "3"'],
  ['sample normal --seed=', '--seed is empty'],
  ['sample normal --seed 1 --seed-text 1', 'not both'],
  ['sample normal --from a.csv', 'normal or --from, not both'],
  ['sample normal --bins 3', '--bins goes with --from'],
  ['bytes --cuont 3', '"--cuont"; did you mean --count?'],
  ['list --all', 'unknown flag "--all"'],
])('refuses "%s"', (line, message) => expectMistake(line, message))
