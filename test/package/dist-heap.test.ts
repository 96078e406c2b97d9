import { afterAll, beforeAll, expect, test } from 'vitest'
import { createConsumer } from './consumer.js'

let consumer
beforeAll(() => {
  consumer = createConsumer()
})
afterAll(() => consumer?.remove())

const draws = (count) => `R.thaw(R.seed(1)).fill(new Float64Array(${count}), R.float)`

test.each([
  [
    'empirical of 3 million values in a million bins',
    `const d = D.empirical(${draws(3e6)}, { bins: 1e6 })
     const { length } = R.evaluate(R.array(d, 2e6), R.seed(1))
     console.log(length, d.excessKurtosis.toFixed(1), JSON.stringify(d).length > 5e7, d.bins.length)`,
    '2000000 -1.2 true 1000000',
  ],
  [
    'multivariateNormal in 5,000 dimensions',
    `const covariance = Array.from({ length: 5000 }, () => new Array(5000).fill(0.5))
     console.log(R.evaluate(D.multivariateNormal({ covariance }), R.seed(1)).length)`,
    '5000',
  ],
  [
    'multivariateNormal in 8,000 dimensions',
    'D.multivariateNormal({ covariance: new Array(8000).fill(new Array(8000).fill(0.5)) })',
    'RangeError: multivariateNormal: covariance.length must be below 8000, got 8000',
  ],
  [
    'multivariateNormal in 6,000 dimensions',
    `const covariance = Array.from({ length: 6000 }, () => new Array(6000).fill(0.5))
     console.log(R.evaluate(D.multivariateNormal({ covariance }), R.seed(1)).length)`,
    '6000',
  ],
  [
    'the covariance of a million categories',
    'D.multinomial({ n: 1, weights: new Array(1e6).fill(1) }).covariance',
    'RangeError: multinomial.covariance: the number of dimensions must be at most 23000, got 1000000',
  ],
])(
  '%s ends in a heap of 512 MB',
  (_, program, outcome) => {
    const script = `import * as R from 'samedice'
      import * as D from 'samedice/dist'
      try { ${program} } catch (error) { console.log(String(error)) }`
    expect(consumer.node('--max-old-space-size=512', '--input-type=module', '-e', script).trim()).toBe(outcome)
  },
  120_000,
)
