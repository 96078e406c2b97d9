import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { type EmpiricalOptions, empirical, uniform } from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { ADVICE } from '../io/data-advice.js'
import { cli, expectMistake, rowsOf } from './cli.js'

const folder = mkdtempSync(join(tmpdir(), 'samedice-cli-'))
afterAll(() => rmSync(folder, { recursive: true }))

function from(text: string, flags: string): string[] {
  const path = join(folder, 'data.csv')
  writeFileSync(path, text)
  return ['sample', '--from', path, '--seed', '1', ...flags.split(' ').filter(Boolean)]
}

it.each<[string, string, number[], EmpiricalOptions?]>([
  ['a,b\n1,5\n2,7\n', '--column b', [5, 7]],
  ['a,b\n1,5\n2,7\n', '--column 0', [1, 2]],
  ['1,0\n1,5\n2,7\n', '--column-name 0 --delimiter ,', [5, 7]],
  ['1,234\n2,345\n', '--decimal ,', [1.234, 2.345]],
  ['1\t5\n2\t7\n', '--delimiter tab --column 1', [5, 7]],
  ['2024\n1\n2\n9\n', '--header --footer', [1, 2]],
  ['a,1\nTotal,2\n', '--no-header --no-footer --column 1', [1, 2]],
  ['9\n1\nNA\n# c\n?\n2\n', '--skip 1 --missing NA --missing ? --comment #', [1, 2]],
  ['1\n2\n4\n9\n', '--bins 2', [1, 2, 4, 9], { bins: 2 }],
  ['1\n9\n', '--bins 1 --kernel uniform', [1, 9], { bins: 1, kernel: () => uniform({ min: 1, max: 9 }) }],
])('reads %j with %s', async (text, flags, data, options) => {
  const { out } = await cli(from(text, `${flags} --count 20 --format json`))
  expect(JSON.parse(out)).toEqual(R.evaluate(R.array(empirical(data, options), 20), R.seed(1)))
})

function attempt({ text, options }: (typeof ADVICE)[number]['before']): string[] {
  const flags = Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined) return []
    if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`
    if (name === 'column' && /^\d+$/.test(value) && typeof value === 'string') return `--column-name=${value}`
    return `--${{ footer: 'footer-rows', maxLineLength: 'max-line-length' }[name] ?? name}=${value}`
  })
  return [...from(text, '--count 20 --format json'), ...flags]
}

it.each(ADVICE)('leads by $flags to the right values (%#)', async ({ flags, before, after, values }) => {
  await expectMistake(attempt(before), flags)
  const { out } = await cli(attempt(after))
  expect(JSON.parse(out)).toEqual(R.evaluate(R.array(empirical(values), 20), R.seed(1)))
})

it('names the unit, and each row of the footer', async () => {
  expect((await cli(from('5%\n7%\n12%\nEnd\n', '--footer-rows 2'))).notes).toEqual([
    'line 3 taken as the footer: "12%"',
    'line 4 taken as the footer: "End"',
    'values read as written, without their unit "%"',
  ])
})

it('says which lines were not read as data', async () => {
  const { notes } = await cli(from('Times\nid,ms\n1,5\n2,NA\nTotal,5\n', '--column ms --missing NA --footer'))
  expect(notes).toEqual([
    'line 1 taken as a title: "Times"',
    'line 2 taken as the header: "id,ms"',
    'line 5 taken as the footer: "Total,5"',
    'rows left out by --missing: 1',
  ])
})

it.each([
  ['1,234\n', '', "set --decimal '.' to read 1234, or --decimal ',' to read 1.234, or --delimiter ',' and --column"],
  ['a,b\n1,2\n', '', 'set --column to a name'],
  ['ms\noops\n1\n', '', 'a bad value under "ms"; set --column to the name'],
  ['1\n', '--column ms --no-header', '--column must be an index where there is no header'],
  ['1\nNA\n', '', 'list it in --missing'],
  ['1\nset column\n', '', 'line 2 ("set column")'],
  ['a,1\nb,2\nTotal,3\n', '--column 1 --no-header', 'set --footer to leave it out, or --no-footer'],
  ['12345\n', '--max-line-length 2', 'raise --max-line-length'],
  ['1\n', '--decimal x', "--decimal must be '.' or ','"],
  ['1\n', '--bins 0', '--bins must be'],
  ['1\n', '--colum 0', 'did you mean --column?'],
  ['1\n', '--header --no-header', 'not both'],
])('names the flag for %j with "%s"', (text, flags, message) => expectMistake(from(text, flags), message))

it('refuses a missing file and standard input', async () => {
  await expectMistake(['sample', '--from', join(folder, 'none')], 'could not read')
  await expectMistake('sample --from -', 'standard input')
})

it('plots a few different values one a row, and more in ranges', async () => {
  const few = rowsOf((await cli(from('1\n1\n2.5\n700\n', '--plot'))).out)
  expect(few.map(({ label, expected }) => `${label}: ${expected}`)).toEqual(['1: 50', '2.5: 25', '700: 25'])
  const many = rowsOf((await cli(from(Array.from({ length: 100 }, (_, i) => i + 1).join('\n'), '--plot'))).out)
  expect(many.map((row) => row.expected)).toEqual(Array(20).fill(5))
})
