import { afterAll, beforeAll, expect, test } from 'vitest'
import { type Consumer, createConsumer } from './consumer.js'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['fast-check'])
})
afterAll(() => consumer?.remove())

const HEAD = `import { createRequire } from 'node:module'
  import * as fc from 'fast-check'
  import * as R from 'samedice'
  import { arbitrary, explore } from 'samedice/fast-check'
  import * as esm from 'samedice/inputs'
  const cjs = createRequire(process.cwd() + '/')('samedice/inputs')`

const resultOf = (script: string, ...flags: string[]) =>
  JSON.parse(consumer.node(...flags, '--input-type=module', '-e', `${HEAD}\n${script}`))

// Without hints, one date in 1,461 is a leap day, and hardly any text is the name of a member of Object.prototype.
test.each([
  ['date', '(date) => date.getUTCMonth() === 1 && date.getUTCDate() === 29'],
  ['text', '(text) => text in {}'],
])("a CommonJS %s() gets its hints in the ES module's explore", (name, isTrouble) => {
  const { areTwo, own, mixed, count } = resultOf(`
    const [own, mixed] = [esm, cjs].map((build) => fc.sample(explore(build.${name}()), { seed: 1, numRuns: 5000 }))
    const count = mixed.filter(${isTrouble}).length
    console.log(JSON.stringify({ areTwo: esm.${name} !== cjs.${name}, own, mixed, count }))`)
  expect(areTwo).toBe(true)
  expect(count).toBeGreaterThan(15)
  expect(mixed).toEqual(own)
})

test.each(['explore', 'arbitrary'])('a passing property on %s of a million floats fits a heap of 512 MB', (adapter) => {
  const script = `const lengths = []
    const property = fc.property(${adapter}(R.array(R.float, 1e6)), (floats) => void lengths.push(floats.length))
    fc.assert(property, { seed: 1, numRuns: 5 })
    console.log(JSON.stringify(lengths))`
  expect(resultOf(script, '--max-old-space-size=512')).toEqual(new Array(5).fill(1e6))
})
