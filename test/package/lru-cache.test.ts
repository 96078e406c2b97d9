import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from './consumer.js'
import { nodeFor5 } from './newer-node.js'

function testExample(folder: string, node: string): void {
  let consumer: Consumer
  let results: Record<string, { status: string; failureMessages: string[] }>

  beforeAll(() => {
    consumer = createConsumer(['vitest'])
    symlinkSync(join(root, 'node_modules', folder), join(consumer.folder, 'node_modules/fast-check'), 'junction')
    // Through a link, it would find the repository's fast-check and not the project's.
    consumer.copy('node_modules/@fast-check/vitest', 'node_modules/@fast-check/vitest')
    const example = readFileSync(join(root, 'examples/lru-cache.test.ts'), 'utf8')
    const seeded = `import * as fc from 'fast-check'\nfc.configureGlobal({ seed: 1 })\n${example}`
    consumer.write('faulty.test.ts', seeded)
    consumer.write('mended.test.ts', seeded.replace(/(The bug: .*\s+this)\.entries/, '$1'))
    const vitest = join(root, 'node_modules/vitest/vitest.mjs')
    const { stdout } = spawnSync(node, [vitest, 'run', '--reporter=json'], {
      cwd: consumer.folder,
      encoding: 'utf8',
    })
    results = Object.fromEntries(
      JSON.parse(stdout).testResults.map((file) => [file.name.match(/(\w+)\.test/)[1], file.assertionResults[0]]),
    )
  })
  afterAll(() => consumer?.remove())

  it('finds the bug in the cache, and shrinks it to two writes and a read of one key', () => {
    const [steps] = JSON.parse(results.faulty.failureMessages[0].match(/Counterexample: (.*)/)[1])
    expect(steps.map(({ op, key }) => `${op} ${key}`)).toEqual(['set 0', 'set 0', 'get 0'])
    expect(steps[0].value + steps[1].value).toBe('a'.repeat(11))
  })

  it('passes once the bug is mended', () => {
    expect(results.mended.status).toBe('passed')
  })
}

describe('with fast-check 4', () => testExample('fast-check', process.execPath))
describe.runIf(existsSync(nodeFor5))('with fast-check 5', () => testExample('fast-check-5', nodeFor5))
