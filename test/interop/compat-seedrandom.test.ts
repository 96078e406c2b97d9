import { readFileSync } from 'node:fs'
import original from 'seedrandom'
import { describe, expect, it } from 'vitest'
import { algorithmByName, algorithms, arc4, sfc32 } from '../../src/algorithms/index.js'
import { formatState } from '../../src/core/state/format.js'
import * as R from '../../src/index.js'
import { seedrandom } from '../../src/interop/compat/index.js'

const lines = readFileSync(new URL('compat/seedrandom.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')

it.each(lines.map((line, i) => [i, JSON.parse(line)]))('replays stream %i, saved between any two calls', (_, entry) => {
  const [seed, algorithm, calls] = entry
  let state = seedrandom.seed(seed, algorithm)
  for (const [name, expected] of calls) {
    const [value, next] = R.run(seedrandom[name](), state)
    expect(value).toBe(expected)
    state = R.decode(R.encode(next))
  }
})

it('stays in step through small fractions, and through skips that start inside a word', () => {
  const [ours, theirs] = [R.thaw(seedrandom.seed('long')), original('long')]
  expect(ours.fill(new Array(5001), seedrandom.random())).toEqual(Array.from({ length: 5001 }, () => theirs()))
  ours.discard(1000)
  for (let i = 0; i < 1000; i++) theirs.int32()
  expect(ours.draw(seedrandom.random())).toBe(theirs())
})

describe.each([sfc32, arc4])('$name', (algorithm) => {
  const state = R.seed(1, algorithm)

  it('is known by name and to decode, but is not listed', () => {
    expect(algorithms).not.toContain(algorithm)
    expect([algorithmByName(algorithm.name), R.decode(R.encode(state)).algorithm]).toEqual([algorithm, algorithm])
  })

  it('refuses a jump, and a skip past the limit', () => {
    expect(() => R.jump(state)).toThrow('jumpDistance')
    expect(() => R.discard(state, 2 ** 30 + 1)).toThrow(`at most 1073741824 for ${algorithm.name}`)
  })
})

it("refuses a state on one of ARC4's short cycles", () => {
  const words = new Int32Array(65)
  for (let k = 0; k < 256; k++) words[k >> 2] |= k << (8 * k)
  expect(R.isState(R.decode(formatState('arc4', words)))).toBe(true)
  words[64] = 0x100
  expect(() => R.decode(formatState('arc4', words))).toThrow('degenerate')
})

it.each([
  [() => seedrandom.seed(), 'seedrandom.seed: value must be a string or a number'],
  [() => seedrandom.seed('a', 'xor128'), 'seedrandom.seed: algorithm must be arc4 or alea'],
  [() => seedrandom.seed('a', { entropy: true }), 'seedrandom.seed: algorithm must be arc4 or alea'],
  [() => arc4.referenceSeed([256]), 'arc4.referenceSeed: each key byte must be'],
  [() => arc4.referenceSeed(new Array(257).fill(1)), 'arc4.referenceSeed: seed.length must be'],
  [() => sfc32.referenceSeed([1, 2, 3]), 'sfc32.referenceSeed: seed must be'],
])('refuses a bad seed (%#)', (call, message) => expect(call).toThrow(message))
