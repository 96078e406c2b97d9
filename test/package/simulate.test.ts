import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { runInChromium } from '../../scripts/engines/chromium.js'
import { seed } from '../../src/index.js'
import { simulate } from '../../src/simulate/index.js'
import { type Consumer, createConsumer, root, typeCheck } from './consumer.js'
import { tour } from './fixtures/simulate-tour.js'
import { nodeFor5 } from './newer-node.js'

const VITEST = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=default']
const JEST = [join(root, 'node_modules/jest/bin/jest.js'), '--no-watchman', '--cacheDirectory=.jest']
const chromium = process.env.ENGINE_CHROMIUM ?? 'chromium'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['vitest', 'p-retry'])
  consumer.copy('test/package/fixtures', 'fixtures')
})
afterAll(() => consumer?.remove())

function run(node: string, args: string[], seed = 1) {
  const env = { ...process.env, NODE_PATH: '', FORCE_COLOR: undefined, NO_COLOR: '1', SAMEDICE_RUNS: '' }
  const options = { cwd: consumer.folder, encoding: 'utf8', env: { ...env, SAMEDICE_SEED: `${seed}` } } as const
  const { status, stdout, stderr } = spawnSync(node, args, options)
  return { status, output: stdout + stderr }
}

const IMPORTS = `import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { seed } from 'samedice'
import { simulate } from 'samedice/simulate'
import { check } from 'samedice/test'`
const REQUIRES = IMPORTS.replace(/import (.*) from (.*)/g, 'const $1 = require($2)').replace(' as ', ': ')

/** With `require`, taking a module apart keeps a reference to its functions. */
const frameworks = {
  Vitest: ['a.test.js', VITEST, `${IMPORTS}\nimport { test } from 'vitest'`, 'test(title, body, 50)'],
  Jest: ['b.test.cjs', JEST, `require('samedice/simulate/install')\n${REQUIRES}`, 'test(title, body, 50)'],
  'node:test': [
    'c.test.js',
    ['--test', '--test-reporter=tap'],
    `${IMPORTS}\nimport { test } from 'node:test'`,
    'test(title, { timeout: 50 }, body)',
  ],
} as const

const TESTS = `
const day = async () => [await sleep(86_400_000), Date.now(), Math.random(), randomBytes(4).toString('hex')]
test('a state', async () => {
  const first = await simulate(seed(1), day)
  assert.equal(first[1], Date.UTC(2025, 0, 2))
  assert.deepEqual(await simulate(seed(1), day), first)
}, 60_000)
test('a rejection', () =>
  assert.rejects(simulate(seed(1), () => void Promise.reject(new Error('x'))), { name: 'UnhandledRejectionError' }))
test('a test case', async () => {
  const race = async (world) => {
    const arrived = []
    const log = world.remote({ add: (item) => void arrived.push(item) })
    await Promise.all([log.add('a'), log.add('b')])
    assert.equal(arrived[0], 'a')
  }
  await assert.rejects(check((t) => simulate(t, race), { saved: false }), /2 ms  #1 add arrives, after 2 ms/)
}, 60_000)
let isOver = false
limited('a slow one', () => {
  return simulate(seed(1), async () => { while (!isOver) await sleep(1) }, { maxSteps: 1e9 })
})
test('after it', async () => {
  isOver = true
  assert.equal(await simulate(seed(1), () => performance.now()), 0)
  const start = Date.now()
  await sleep(20)
  assert.ok(Date.now() - start >= 10)
})`

const nodes = [process.execPath, nodeFor5].filter((node, i, all) => existsSync(node) && all.indexOf(node) === i)

describe.each(nodes)('by %s', (node) => {
  it.each(Object.entries(frameworks))(
    "under %s, only the test that outlasts the framework's timer fails",
    (_, setup) => {
      const [file, args, head, limited] = setup
      consumer.write(file, `${head}\nconst limited = (title, body) => ${limited}${TESTS}`)
      const { output } = run(node, [...args, file])
      expect(output).toMatch(/1 failed(,| \|) 4 passed|# pass 4\n# fail 0\n# cancelled 1/)
      expect(output).toMatch(/timed out (in|after) 50 ?ms|timeout of 50 ms/)
    },
  )

  it('install serves a kept reference, for the other build too, and is the real function outside', () => {
    const script = `require('samedice/simulate/install')
      const [{ now }, { random }, later, Kept] = [Date, Math, setTimeout, Date]
      const read = () => new Promise((resolve) => later(() => resolve([now(), +new Kept(), random()]), 5))
      const temporal = () => globalThis.Temporal?.Now.instant().epochMilliseconds ?? Date.now()
      import('samedice/simulate').then(async ({ simulate }) => {
        const inside = (body) => simulate(require('samedice').seed(1), body, { now: 0 })
        console.log(JSON.stringify([await inside(read), await inside(read), await read(), await inside(temporal)]))
      })`
    const start = Date.now()
    const [first, again, outside, temporal] = JSON.parse(consumer.nodeAt(node, '--input-type=commonjs', '-e', script))
    expect([first, again, temporal]).toEqual([[5, 5, expect.any(Number)], first, 0])
    expect(outside[0]).toBeGreaterThanOrEqual(start)
  })
})

it('the example finds its race, shrinks it, replays it, and passes once it is mended', () => {
  const example = readFileSync(join(root, 'examples/double-charge.test.ts'), 'utf8')
  const runExample = (text: string, seed: number) => {
    consumer.write('example.test.ts', text)
    return run(process.execPath, [...VITEST, '--testTimeout=100000', 'example'], seed)
  }
  const timelineOf = ({ output }) => output.match(/^ +\/\/ +[\d,.]+ ms .*/gm)
  const first = runExample(example, 1)
  expect(timelineOf(first).filter((line) => /LOST|LATE/.test(line))).toEqual([expect.stringContaining('reply is LOST')])
  expect(timelineOf(first).filter((line) => /is called/.test(line))).toHaveLength(2)

  const second = runExample(example, 2)
  expect(second.output).toContain('failed on a saved failure')
  expect(timelineOf(second)).toEqual(timelineOf(first))

  const mended = example.replace(
    'const attempt = (key = crypto.randomUUID())',
    'const key = crypto.randomUUID()\nconst attempt = ()',
  )
  expect(runExample(mended, 3).status).toBe(0)
})

it('the types need neither Node nor the DOM, and make every method async', () => {
  consumer.write(
    'typed.ts',
    `import 'samedice/simulate/install'
     import { seed } from 'samedice'
     import { simulate } from 'samedice/simulate'
     import { check } from 'samedice/test'
     export const hunt: Promise<unknown> = check((t) => simulate(t, () => true))
     export const sum: Promise<number> = simulate(seed(1), (world) => {
       const remote = world.remote({ add: (a: number) => a + 1, echo: async <A>(a: A) => a, size: 1 })
       // @ts-expect-error: only methods cross the network
       remote.size
       return remote.add(1).then((n) => remote.echo(n))
     })`,
  )
  typeCheck(consumer, 'node16', ['typed.ts'])
})

it.runIf(spawnSync(chromium, ['--version']).status === 0)('Chromium gives what Node gives, and hunts too', async () => {
  const entryPoints = ['fixtures/simulate-browser.js']
  await build({ absWorkingDir: consumer.folder, entryPoints, outfile: 'bundle.js', platform: 'browser', bundle: true })
  expect(JSON.parse(await runInChromium(chromium, join(consumer.folder, 'bundle.js'), 120_000))).toEqual({
    tour: await simulate(seed(42), tour),
    frame: '16',
    deadlock: expect.stringMatching(/^DeadlockError/),
    rejection: expect.stringMatching(/^UnhandledRejectionError.*unheard/),
    race: expect.stringContaining('2 ms  #1 add arrives, after 2 ms'),
  })
})
