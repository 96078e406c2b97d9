import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { build, type Metafile } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { runInChromium } from '../../scripts/engines/chromium.js'
import { type Consumer, createConsumer } from './consumer.js'

// .ci/run installs Chromium before the tests, and its engine checks fail without it.
const chromium = process.env.ENGINE_CHROMIUM ?? 'chromium'
const hasChromium = spawnSync(chromium, ['--version']).status === 0

let consumer: Consumer
let inputs: Metafile['inputs']

beforeAll(async () => {
  consumer = createConsumer()
  consumer.copy('test/package/fixtures/browser.js', 'browser.js')
  const { metafile } = await build({
    absWorkingDir: consumer.folder,
    entryPoints: ['browser.js'],
    outfile: 'bundle.js',
    platform: 'browser',
    bundle: true,
    metafile: true,
  })
  inputs = metafile.inputs
})
afterAll(() => consumer?.remove())

it('samedice/test bundles for a browser with no module of Node and no other package', () => {
  const imported = Object.values(inputs).flatMap(({ imports }) => imports.map(({ path }) => path))
  expect(imported).toContain('node_modules/samedice/lib/esm/testing/index.js')
  expect(imported.filter((path) => !path.startsWith('node_modules/samedice/lib/esm/'))).toEqual([])
})

describe.runIf(hasChromium)('in Chromium', () => {
  let outcomes
  beforeAll(async () => {
    outcomes = JSON.parse(await runInChromium(chromium, join(consumer.folder, 'bundle.js'), 120_000))
  })

  it.each(['syncPasses', 'asyncPasses'])('a check that holds gives its report: %s', (name) => {
    expect(outcomes[name]).toMatchObject({ runs: 100, seed: expect.any(Number), failures: [] })
  })

  it.each(['syncFails', 'asyncFails'])('a check shrinks and tells each error, and saves none: %s', (name) => {
    const { message, cause, values } = outcomes[name]
    expect(values).toEqual([[4321], [1_000_001]])
    expect(cause).toBe('RangeError: 4321 needs approval')
    expect(message).toContain('const amount = 4321\n\nRangeError: 4321 needs approval')
    expect(message).not.toContain('It is saved')
  })

  it('a token replays its failure', () => expect(outcomes.replayed.values).toEqual([[4321]]))
})
