import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from './consumer.js'

const read = (path: string) => readFileSync(join(root, path), 'utf8')
const [recorded] = JSON.parse(read('test/engines/hashes.json'))['checksum/lockstep'].split(' ')
let consumer: Consumer

/** Runs the example that the package ships, after replacing the text `from`. */
function play(from = '', to = '') {
  const code = readFileSync(join(consumer.folder, 'node_modules/samedice/examples/lockstep.ts'), 'utf8')
  expect(code).toContain(from)
  consumer.write('lockstep.ts', code.replace(from, to))
  const output = consumer.node('--import', 'tsx', 'lockstep.ts')
  const peers = [...output.matchAll(/(\w+) after (\d+) rollbacks/g)]
  return { output, hashes: peers.map((peer) => peer[1]), rollbacks: peers.map((peer) => Number(peer[2])) }
}

beforeAll(() => {
  consumer = createConsumer(['tsx', '@types/node'])
})
afterAll(() => consumer?.remove())

it('ends on the hash of the engine check, with and without rollbacks', () => {
  const { output, hashes, rollbacks } = play()
  expect(output).toMatch(/^10000 ticks/)
  expect(hashes).toEqual([recorded, recorded])
  // Each of the second player's 50 inputs is late.
  expect(rollbacks).toEqual([0, 50])
})

it('is chaotic: a change to the last bit of gravity changes which balls collide', () => {
  const collisions = ({ output }) => /(\d+) collisions/.exec(output)[1]
  expect(collisions(play('GRAVITY = 0.02', 'GRAVITY = 0.020000000000000004'))).not.toBe(collisions(play()))
})

it('notices a peer that does not roll back', () => {
  expect(() => play('game = past', '')).toThrow('Error: The peers have parted.')
})

it('type-checks', () => {
  consumer.copy('examples/lockstep.ts', 'lockstep.ts')
  const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', '--lib', 'es2022']
  consumer.node(join(root, 'node_modules/typescript/bin/tsc'), ...options, 'lockstep.ts')
})
