import { expect, onTestFinished, test } from 'vitest'
import { createConsumer, typeCheck } from './consumer.js'

test('the published types know the kind of a mixture, and what is saved and restored', () => {
  const consumer = createConsumer()
  onTestFinished(() => consumer.remove())
  consumer.copy('test/package/fixtures/distributions.ts', 'distributions.ts')
  expect(() => typeCheck(consumer, 'node16', ['distributions.ts'])).not.toThrow()
})
