import { expect, test } from 'vitest'
import { cli, expectMistake } from './cli.js'

test.each([
  ['sample gaussian', 'gaussian', 'normal'],
  ['sample t --df 3', ' t ', 'studentT'],
  ['sample F --df1 2 --df2 3', 'F', 'fisherF'],
  ['sample chi2 --df 3', 'chi2', 'chiSquared'],
  ['sample wald --mean 1 --shape 2', 'wald', 'inverseGaussian'],
  ['sample gev --shape 0.1', 'gev', 'generalizedExtremeValue'],
  ['sample poison --mean 3', 'poison', 'poisson'],
  ['sample normal --json', '--json', '--format json'],
  ['sample normal --sigma 2', '--sigma', '--sd'],
  ['sample logNormal --sd 2', '--sd', '--sigma'],
  ['sample poisson --lambda 2', '--lambda', '--mean'],
  ['sample normal --algorithm mersenne', 'mersenne', 'mt19937'],
  ['gaussian', 'gaussian', 'sample normal'],
])('%s leads to a command that works', async (line, wrong, right) => {
  await expectMistake(line, `did you mean ${right}?`)
  expect((await cli(line.replace(wrong, ` ${right} `))).code).toBe(0)
})

test.each(['data.csv', './data', 'C:\\data', 'https://example.com/times'])('%s leads to --from', async (path) => {
  await expectMistake(['sample', path], 'write --from before it')
  await expectMistake([path], 'write sample --from before it')
})

test.each([
  ['sample wishart', 'see samedice list'],
  ['sample x', 'see samedice list'],
  ['sample constructor', 'see samedice list'],
  ['sample normal --verbose', 'see samedice --help'],
  ['sample normal --algorithm isaac', 'see samedice list'],
  ['sample normal --format parquet', 'use one of lines, json, csv'],
  ['bytes --json', 'see samedice --help'],
  ['frobnicate', 'use one of sample, odds, bytes, list'],
])('%s is near nothing', async (line, help) => {
  await expectMistake(line, help)
  expect((await cli(line)).notes[0]).not.toContain('did you mean')
})
