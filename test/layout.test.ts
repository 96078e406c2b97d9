import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

/** The table in docs/architecture.md. A folder may import from itself and from the rows after its own. */
const LAYERS = [
  ['cli', 'plugin'],
  ['interop'],
  ['inputs', 'space', 'simulate'],
  ['testing'],
  ['io'],
  ['wasm'],
  ['index.ts', 'lite'],
  ['dist'],
  ['algorithms'],
  ['core'],
  ['math'],
  ['check'],
]

/** The same for the rooms inside a folder. `*` stands for the other files that lie in the folder itself. */
const ROOMS = {
  testing: ['*', 'guide', 'run', 'shrink', 'generate', 'case', 'choice'],
  dist: [
    'index.ts',
    'from-json.ts',
    'families.ts',
    'odds',
    'empirical',
    'derived',
    'numerics',
    'dice',
    'multivariate',
    'continuous',
    'discrete',
    '*',
    'saved',
    'samplers',
  ],
}

const folderOf = (file) => file.split('/')[0]
const rowOf = (file) => LAYERS.findIndex((row) => row.includes(folderOf(file)))

function roomOf(file) {
  const [folder, room, ...rest] = file.split('/')
  const rooms = ROOMS[folder]
  return rooms?.indexOf(rest.length > 0 || rooms.includes(room) ? room : '*') ?? 0
}

const isStray = (file, target) =>
  folderOf(target) === folderOf(file) ? roomOf(target) < roomOf(file) : rowOf(target) <= rowOf(file)

/** The imports of a file, types included, that point up or across the table, or out of it. */
function strayImports(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'))
    .filter((target) => isStray(file, target))
    .map((target) => `${file} imports ${target}`)
}

const root = fileURLToPath(new URL('../src', import.meta.url))
const files = readdirSync(root, { recursive: true })
  .map((name) => name.replaceAll(sep, '/'))
  .filter((name) => name.endsWith('.ts'))

test('every source file has a place in the table', () => {
  expect(files).toContain('core/state/state.ts')
  expect(files.filter((file) => rowOf(file) < 0 || roomOf(file) < 0)).toEqual([])
})

test('imports point down the table only', () => {
  expect(files.flatMap((file) => strayImports(file, readFileSync(join(root, file), 'utf8')))).toEqual([])
})

test('the core and the mathematics keep their files in folders', () => {
  expect(files.filter((file) => /^(core|math)\/(?!index\.ts)[^/]+$/.test(file))).toEqual([])
})

test.each([
  ['core/state/a.ts', "import { b } from '../../dist/b.js'"],
  ['math/special/a.ts', "import type { B } from '../../core/b.js'"],
  ['inputs/a.ts', "export * from '../space/b.js'"],
  ['dist/a.ts', "await import('../index.js')"],
  ['testing/case/a.ts', "import { b } from '../generate/b.js'"],
  ['testing/run/a.ts', "import { b } from '../index.js'"],
  ['dist/derived/a.ts', "import { b } from '../empirical/b.js'"],
  ['dist/numerics/summary/a.ts', "import { b } from '../../derived/b.js'"],
  ['dist/samplers/a.ts', "import type { B } from '../distribution.js'"],
  ['dist/a.ts', "import { b } from './continuous/b.js'"],
  ['dist/continuous/a.ts', "import { b } from '../families.js'"],
  ['cli/a.ts', "import '../../scripts/b.js'"],
])('the check refuses, in %s, %s', (file, text) => {
  expect(strayImports(file, text)).toHaveLength(1)
})
