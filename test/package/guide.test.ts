import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from './consumer.js'
import { nodeFor5 } from './newer-node.js'

const CODE = `type Role = { name: string }

export function grant({ name }: Role, ttl: number): number {
  if (name.length > 0 && name[0] === 'r' && name.slice(1) === 'oot') {
    if (ttl * 2 === 172_800) throw new RangeError('for ever')
  }
  return ttl
}

export function revoke(): number {
  const none = Number('0')
  return none
}
`

const tests = (head) => `${head}
import { grant } from './grant.ts'
import common from 'common'
import * as R from 'samedice'
import { text } from 'samedice/inputs'
import { check, forAll } from 'samedice/test'

const options = { seed: 1, runs: 2000, saved: false as const }
const told = (run: () => unknown) => Promise.resolve().then(run).then(() => 'passed', (error) => JSON.stringify([error.report.failures[0].values, /grant\\.ts:\\d+/.exec(error.cause.stack)?.[0]]))

test('guided', async () => {
  const own = await told(() =>
    check(async (t) => {
      await 0
      grant({ name: t.draw(text()) }, t.draw(R.int32))
    }, { ...options, guide: true }),
  )
  const foreign = await told(() => forAll(text(), (s) => !common(s), { ...options, guide: { include: ['common'] } }))
  console.log('RESULT', own, foreign)
})
`

const FOUND = 'RESULT [["root",86400],"grant.ts:5"] [["x-Y"],null]'
const VITEST = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', 'vitest.test.ts', '--reporter=default']
const JEST = [join(root, 'node_modules/jest/bin/jest.js'), 'jest.test.ts', '--no-watchman', '--cacheDirectory=.jest']
const GUIDE = ['--import', 'samedice/test/guide']
const TSX = ['--import', 'tsx']

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['vitest', '@vitest/coverage-v8', 'tsx', 'esbuild'])
  consumer.write('grant.ts', CODE)
  consumer.write('node_modules/common/index.js', "module.exports = (s) => s[0] === 'x' && s[1] === '-' && s[2] === 'Y'")
  consumer.write('vitest.test.ts', tests("import { test } from 'vitest'"))
  consumer.write('jest.test.ts', tests(''))
  consumer.write('node.test.ts', tests("import { test } from 'node:test'"))
  const setupFiles = "setupFiles: process.env.UNGUIDED ? [] : ['samedice/test/guide']"
  consumer.write('vitest.config.js', `export default { test: { ${setupFiles}, coverage: { reporter: ['json'] } } }`)
  consumer.write(
    'jest.config.cjs',
    `module.exports = { ${setupFiles}, transform: { '\\\\.ts$': './transform.cjs' }, coverageReporters: ['json'] }`,
  )
  consumer.write(
    'transform.cjs',
    `exports.process = (source, sourcefile) =>
      require('esbuild').transformSync(source, { loader: 'ts', format: 'cjs', sourcemap: 'both', sourcefile })`,
  )
})
afterAll(() => consumer?.remove())

function run(node, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(node, args, {
    cwd: consumer.folder,
    encoding: 'utf8',
    env: { ...process.env, NODE_PATH: '', NO_COLOR: '1', FORCE_COLOR: undefined, ...env },
  })
  expect(status, stdout + stderr).toBe(0)
  return stdout + stderr
}

describe.each([
  ['this Node', process.execPath],
  ['a newer Node', nodeFor5],
])('on %s, guide sees TypeScript and an included package', (_, node) => {
  it
    .runIf(fs.existsSync(node))
    .each([
      ['Vitest', VITEST],
      ['Jest', JEST],
      ['node:test, after tsx', [...TSX, ...GUIDE, '--test', 'node.test.ts']],
      ['node:test, before tsx', [...GUIDE, ...TSX, '--test', 'node.test.ts']],
      ...(node === nodeFor5 ? [["node:test, with Node's own types", [...GUIDE, '--test', 'node.test.ts']]] : []),
    ])('under %s', (_, args) => {
    const output = run(node, args)
    expect(output).toContain(FOUND)
    expect(output).not.toMatch(/samedice:|Warning/)
  })
})

it('says once what to do if it was not loaded, and goes on', () => {
  const output = run(process.execPath, VITEST, { UNGUIDED: '1' })
  expect(output).toContain('RESULT passed passed')
  expect(output.match(/samedice: guide.*setupFiles/g)).toHaveLength(1)
})

describe("a user's coverage report", () => {
  const SAME_CALLS = `import { grant } from './grant.ts'
    import { check } from 'samedice/test'
    test('covers', () => {
      grant({ name: 'rat' }, 1)
      check(() => void grant({ name: 'root' }, 1), { guide: true, saved: false })
    })`

  it.each([
    ['Vitest', [VITEST[0], 'run', 'covers.test.ts', '--globals', '--coverage']],
    ['Jest with V8', [JEST[0], 'covers.test.ts', ...JEST.slice(2), '--coverage', '--coverageProvider=v8']],
    ['Jest with Istanbul', [JEST[0], 'covers.test.ts', ...JEST.slice(2), '--coverage']],
  ])('is the same under %s', (_, args) => {
    consumer.write('covers.test.ts', SAME_CALLS)
    const [guided, unguided] = ['', '1'].map((UNGUIDED) => {
      run(process.execPath, args, { UNGUIDED })
      const report = JSON.parse(fs.readFileSync(join(consumer.folder, 'coverage/coverage-final.json'), 'utf8'))
      return Object.values(report).find(({ path }) => path.endsWith('grant.ts'))
    })
    expect(Object.values(guided.s)).toContain(0)
    expect(guided).toEqual(unguided)
  })

  it('is the same under node:test, where the literals still guide', () => {
    consumer.write(
      'role.js',
      "export const mayEdit = (role) => {\n  if (role !== 'admin') return true\n  return false\n}\nexport function unused() {\n  return 1\n}\n",
    )
    consumer.write(
      'role.test.js',
      `import { test } from 'node:test'
      import { text } from 'samedice/inputs'
      import { forAll } from 'samedice/test'
      import { mayEdit } from './role.js'
      test('covers', () => {
        mayEdit('admin')
        try { forAll(text(), mayEdit, { seed: 1, guide: true, saved: false }) } catch { console.log('FOUND') }
      })`,
    )
    const [guided, unguided] = [GUIDE, []].map((args) =>
      run(process.execPath, [...args, '--test', '--experimental-test-coverage', 'role.test.js']),
    )
    const lineOf = (output) => /role\.js +\|.*/.exec(output)[0]
    expect(lineOf(guided)).toBe(lineOf(unguided))
    expect(lineOf(guided)).toContain('6-7')
    expect([guided, unguided].map((output) => output.includes('FOUND'))).toEqual([true, false])
    expect(guided.match(/samedice: guide.*V8 coverage/g)).toHaveLength(1)
  })
})
