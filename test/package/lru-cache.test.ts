import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from './consumer.js'

let consumer: Consumer
let results: Record<string, { status: string; failureMessages: string[] }>

beforeAll(() => {
  consumer = createConsumer(['fast-check', '@fast-check/vitest', 'vitest'])
  const example = readFileSync(join(root, 'examples/lru-cache.test.ts'), 'utf8')
  const seeded = `import fc from 'fast-check'\nfc.configureGlobal({ seed: 1 })\n${example}`
  consumer.write('faulty.test.ts', seeded)
  consumer.write('mended.test.ts', seeded.replace(/(The bug: .*\s+this)\.entries/, '$1'))
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const { stdout } = spawnSync(process.execPath, [vitest, 'run', '--reporter=json'], {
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
