import { afterAll, beforeAll, expect, test } from 'vitest'
import { createConsumer } from './consumer.js'

let consumer
const results = (...args) =>
  consumer
    .node('--import', 'tsx', 'examples/monte-carlo.ts', ...args)
    .trim()
    .split('\n')
    .map((line) => line.split(': ')[1])

beforeAll(() => {
  consumer = createConsumer(['tsx', 'piscina'])
  consumer.copy('examples', 'examples')
})
afterAll(() => consumer?.remove())

test('the Monte Carlo result depends on the seed, and not on the number of workers', () => {
  const [first, ...others] = results('a', '1', '2', '8')
  expect(first).toMatch(/^chance of ruin 0\.\d+, mean capital \d+\.\d+$/)
  expect(others).toEqual([first, first])
  expect(results('b', '2')).not.toEqual([first])
})
