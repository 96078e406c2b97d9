import _ from 'lodash'
import { expect, test } from 'vitest'
import { cli, expectMistake } from './cli.js'

const tableOf = async (notation: string): Promise<string[][]> =>
  (await cli(['odds', notation])).out
    .trimEnd()
    .split('\n')
    .slice(2)
    .map((line) => /^ *(.+?) +(\S+%) +(\S+%)/.exec(line).slice(1))

test('odds prints each value with its chance, the chance of at least it, and a bar', async () => {
  expect(await cli('odds d4 / 2')).toMatchObject({
    code: 0,
    notes: [],
    out: `1d4/2: mean 1.00, sd 0.71, median 1
value    chance  at least
    0    25.00%   100.00%  ${'#'.repeat(26)}
    1    50.00%    75.00%  ${'#'.repeat(52)}
    2    25.00%    25.00%  ${'#'.repeat(26)}
`,
  })
})

test('values that cannot occur have no row, and a tail without end has one', async () => {
  const up = await tableOf('d10!')
  expect(up.slice(8, 10)).toEqual([
    ['9', '10.00%', '20.00%'],
    ['11', '1.00%', '10.00%'],
  ])
  expect(up.at(-1)).toEqual(['> 39', '0.01%', '0.01%'])
  expect((await tableOf('-d10!'))[0][0]).toMatch(/^< -\d+$/)
  expect(_.map(await tableOf('-(d3*1000000)'), 0)).toEqual(['-3000000', '-2000000', '-1000000'])
})

test('only what is certain reads as 100%, and nothing as 0%', async () => {
  const rows = await tableOf('10d6')
  expect([rows.length, rows[0], rows[1][2]]).toEqual([51, ['10', '<0.0001%', '100.00%'], '>99.99%'])
})

test.each([
  ['odds', 'odds needs dice notation'],
  ['odds 2dx', 'found "x" at position 3'],
  ['odds d1!', 'would never end'],
  ['odds 2d6 --seed 1', 'odds takes no flag'],
  ['2d6', 'write odds before it'],
])('%s is a mistake', (line, message) => expectMistake(line, message))
