import { afterAll, beforeAll, expect, test } from 'vitest'
import { createConsumer } from './consumer.js'

let consumer
beforeAll(() => {
  consumer = createConsumer()
})
afterAll(() => consumer?.remove())

// An eighth of the greatest length in an eighth of 512 MB, which keeps the test quick.
const N = 2 ** 22

test.each([
  ["R.decode('.'.repeat(1e7))", /^RangeError: decode: .*at most 1048576 characters/],
  ['R.seed(1n << 100000000n)', /^RangeError: seed: .*at most 4194304 bits, got a bigint of 100000001 bits/],
  ['R.int(0, 1n << 100000000n)', /^TypeError: int: .*got a bigint of 100000001 bits/],
  ...[`partition(1e15, ${N})`, `permutation(1e15, ${N})`, `hex(${N})`, `array(R.float, ${N})`].map((random) => [
    `R.evaluate(R.${random}, R.seed(1)).length`,
    new RegExp(`^${N}$`, 'm'),
  ]),
])('%s ends in a small heap', (expression, outcome) => {
  const script = `import * as R from 'samedice'
    try { console.log(String(${expression})) } catch (error) { console.log(String(error)) }`
  expect(consumer.node('--max-old-space-size=64', '--input-type=module', '-e', script)).toMatch(outcome)
})

test('a tree that branches without end is refused before it fills a heap of 256 MB', () => {
  const script = `import * as R from 'samedice'
    const tree = () => R.lazy(() => R.oneOf(R.int(0, 9), R.tuple(tree(), tree(), tree())))
    try { R.evaluate(R.array(tree(), 30), R.seed(1)) } catch (error) { console.log(String(error)) }`
  expect(consumer.node('--max-old-space-size=256', '--input-type=module', '-e', script)).toMatch(/still branching/)
})
