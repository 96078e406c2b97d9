import { expect, onTestFinished, test } from 'vitest'
import { createConsumer, typeCheck } from './consumer.js'

test('the published types infer unions and literals, and refuse a spread state', () => {
  const consumer = createConsumer()
  onTestFinished(() => consumer.remove())
  consumer.copy('test/package/fixtures/inference.ts', 'inference.ts')
  expect(() => typeCheck(consumer, 'node16', ['inference.ts'])).not.toThrow()
})
