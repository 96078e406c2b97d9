import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from './consumer.js'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['tsx', '@types/node'])
  consumer.copy('examples/attack.ts', 'attack.ts')
})
afterAll(() => consumer?.remove())

it('plays, tests and gives the odds of one attack', () => {
  const output = consumer.node('--import', 'tsx', 'attack.ts')
  expect(output).toMatch(/^Played:( \d+){8}\nTested: /)
  // Nine faces miss. Ten hit and need 7 or 8 on a d8, and one needs 7 or more on 2d8.
  expect(output).toContain(' 0  45.0000%\n')
  expect(output).toContain(`Over 9: ${((10 / 20) * (2 / 8) + (1 / 20) * (49 / 64)).toFixed(8)}\n`)
})

it('type-checks', () => {
  const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', '--lib', 'es2022']
  consumer.node(join(root, 'node_modules/typescript/bin/tsc'), ...options, 'attack.ts')
})

it('refuses outcomes that would fill a heap of 512 MB', () => {
  const program = `import * as R from 'samedice'
import { odds } from 'samedice/dist'
try { odds(R.int(1, 1e6).map((x) => Array(1000).fill(x))) } catch (error) { console.log(error.message) }`
  consumer.write('large.mjs', program)
  expect(consumer.node('--max-old-space-size=512', 'large.mjs')).toContain('more paths than maxPaths')
})
