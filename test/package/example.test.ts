import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from './consumer.js'

let consumer: Consumer
let output: string
const replay = (seed: string): string => consumer.node('--import', 'tsx', 'replay.ts', seed)

beforeAll(() => {
  consumer = createConsumer(['tsx', '@types/node'])
  consumer.copy('examples/replay.ts', 'replay.ts')
  output = replay('level-7')
})
afterAll(() => consumer?.remove())

it('resumes from the half-way save to the same ending', () => {
  const game = (label: string) => JSON.parse(output.match(new RegExp(`^${label}: +(.*)$`, 'm'))?.[1] ?? '')
  expect(game('Saved').room).toBe(5)
  expect(game('Resumed').room).toBe(10)
  expect(game('Resumed')).toEqual(game('Played through'))
})

it('depends on the seed alone', () => {
  expect(replay('level-7')).toBe(output)
  expect(replay('level-8').replace('level-8', 'level-7')).not.toBe(output)
})

it('shows a histogram of a million normals', () => {
  const counts = [...output.matchAll(/^ +-?\d\.\d +-?\d\.\d +(\d+)/gm)].map((row) => Number(row[1]))
  // Φ(k/2 + 1/2) - Φ(k/2) for k from 0 to 7, in millionths. Five standard deviations: one false alarm in 50,000 seeds.
  const half = [191462, 149882, 91848, 44057, 16540, 4860, 1117, 201]
  const expected = [...[...half].reverse(), ...half]
  expect(counts).toHaveLength(expected.length)
  for (const [bin, mean] of expected.entries()) expect(Math.abs(counts[bin] - mean)).toBeLessThan(5 * Math.sqrt(mean))
})

it('type-checks', () => {
  const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', '--lib', 'es2022']
  consumer.node(join(root, 'node_modules/typescript/bin/tsc'), ...options, 'replay.ts')
})
