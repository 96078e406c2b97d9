import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

const readJson = (path: string) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'))
const { exports } = readJson('../../package.json')

// Programs import these. Names may be added, never removed.
const promised: Record<string, string> = readJson('names.json')

it('every entry point has its list', () => {
  expect([...Object.keys(promised), './package.json'].sort()).toEqual(Object.keys(exports).sort())
})

// An entry point with no names is imported for its effect, which must not reach other tests.
it.each(Object.entries(promised).filter(([, names]) => names !== ''))('%s keeps its names', async (path, names) => {
  const source = exports[path].import.replace('./lib/esm/', '../../src/').replace(/\.js$/, '.ts')
  const module = await import(source)
  expect(names.split(' ').filter((name) => !(name in module))).toEqual([])
})
