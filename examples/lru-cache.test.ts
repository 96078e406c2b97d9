// Tests a cache against a model, and finds a bug in it. In your project: npm i -D vitest @fast-check/vitest, then
// npx vitest run. The test fails on purpose, with the shortest list of steps that shows the bug.
import { test } from '@fast-check/vitest'
import * as R from 'samedice'
import { explore } from 'samedice/fast-check'
import { text } from 'samedice/inputs'
import { expect } from 'vitest'

/** Holds texts up to a total length, and evicts those that were used longest ago. */
class Cache {
  private entries = new Map<number, string>()
  private used = 0

  constructor(private capacity: number) {}

  get(key: number): string | undefined {
    const value = this.entries.get(key)
    if (value === undefined) return undefined
    this.entries.delete(key)
    this.entries.set(key, value)
    return value
  }

  set(key: number, value: string): void {
    // The bug: an old value of this key is dropped, but its length is still counted. It should be `this.delete(key)`.
    this.entries.delete(key)
    this.entries.set(key, value)
    this.used += value.length
    for (const oldest of this.entries.keys()) if (this.used > this.capacity) this.delete(oldest)
  }

  delete(key: number): void {
    this.used -= this.entries.get(key)?.length ?? 0
    this.entries.delete(key)
  }
}

const CAPACITY = 10

// With a billion keys, plain draws would never use one twice.
const key = R.int(0, 1e9)
const step = R.oneOf(
  R.struct({ op: R.literal('get'), key }),
  R.struct({ op: R.literal('set'), key, value: text({ alphabet: 'abc', max: CAPACITY }) }),
  R.struct({ op: R.literal('delete'), key }),
)

test.prop([explore(R.list(step, { max: 30 }))])('the cache agrees with a plain list', (steps) => {
  const cache = new Cache(CAPACITY)
  let model: { key: number; value: string }[] = []
  for (const step of steps) {
    const old = model.find((entry) => entry.key === step.key)
    model = model.filter((entry) => entry !== old)
    if (step.op === 'get') {
      expect(cache.get(step.key)).toBe(old?.value)
      if (old) model.push(old)
    } else if (step.op === 'set') {
      cache.set(step.key, step.value)
      model.push(step)
      while (model.map((entry) => entry.value).join('').length > CAPACITY) model.shift()
    } else cache.delete(step.key)
  }
})
