import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { algorithms as listed } from '../../src/algorithms/index.js'
import { unlisted } from '../../src/algorithms/unlisted.js'
import { formatState } from '../../src/core/state/format.js'
import * as R from '../../src/index.js'

const algorithms = [...listed, ...unlisted()]

// People have saved states like these. If a test here fails, the code is wrong: entries may be added, never changed.
const entries = JSON.parse(readFileSync(new URL('./v1.json', import.meta.url), 'utf8'))

function toSeed(value) {
  if (value.bigint) return BigInt(value.bigint)
  return value.bytes ? Uint8Array.from(value.bytes) : value
}

function withSpare(state, spare) {
  const bytes = new DataView(Float64Array.of(spare).buffer)
  const words = state.toWords()
  words.set([1, bytes.getInt32(4, true), bytes.getInt32(0, true)], words.length - 3)
  return state.algorithm.engine.toState(state.algorithm, words)
}

function perform(state, [call, ...values]) {
  if (call === 'spare') return withSpare(state, values[0])
  return call === 'split' ? R.split(state)[values[0]] : R[call](state, ...values.map(toSeed))
}

test('every built-in algorithm has states and repairs', () => {
  expect(Object.keys(entries).sort()).toEqual(algorithms.map(({ name }) => name).sort())
  for (const { name } of algorithms) {
    expect(entries[name].states.length).toBeGreaterThanOrEqual(7)
    // Any words are a state of these two.
    if (name !== 'mulberry32' && name !== 'sfc32') expect(entries[name].repairs.length).toBeGreaterThanOrEqual(1)
  }
})

describe.each(algorithms)('$name', (algorithm) => {
  const { states, repairs } = entries[algorithm.name]

  test.each(states)('state %# decodes, continues and encodes unchanged', ({ text, next, at1000 }) => {
    const state = R.decode(text)
    const words = R.evaluate(R.array(R.uint32, 1001), state)
    expect(state.algorithm).toBe(algorithm)
    expect(words.slice(0, 8)).toEqual(next)
    expect(words[1000]).toBe(at1000)
    expect(R.encode(state)).toBe(text)
  })

  test.each(states)('state %# comes from its seed and calls', ({ seed, calls, text }) => {
    expect(R.encode(calls.reduce(perform, R.seed(toSeed(seed), algorithm)))).toBe(text)
  })

  test.each(repairs)('invalid words %# are refused, and repaired as documented', ({ runs, checksum }) => {
    const words = Int32Array.from(runs.flatMap(([count, word]) => new Array(count).fill(word)))
    expect(() => R.decode(formatState(algorithm.name, words))).toThrow('degenerate')
    algorithm.engine.repair(words)
    expect(formatState(algorithm.name, words).slice(-8)).toBe(checksum)
  })
})
