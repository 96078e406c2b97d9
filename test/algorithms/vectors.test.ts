import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { algorithms, arc4, mt19937, sfc32, well19937c } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'

const vectors = JSON.parse(readFileSync(new URL('./vectors.json', import.meta.url), 'utf8'))

function stepped(start, count) {
  let state = start
  return Array.from({ length: count }, () => {
    const [word, next] = R.step(state)
    state = next
    return word
  })
}

describe.each([...algorithms, sfc32, arc4])('$name', (algorithm) => {
  test.each(vectors[algorithm.name].cases)(
    'matches its reference from seed $seed',
    ({ seed, first, at, afterJump }) => {
      const state = algorithm.referenceSeed(seed)
      const words = stepped(state, 100_001)
      const generator = R.thaw(state)
      expect(words.slice(0, first.length)).toEqual(first)
      expect(words.findIndex((word) => word !== generator.uint32())).toBe(-1)
      for (const [position, word] of Object.entries(at)) {
        expect(words[position]).toBe(word)
        expect(R.step(R.discard(state, Number(position)))[0]).toBe(word)
      }
      if (afterJump) expect(stepped(R.jump(state), afterJump.length)).toEqual(afterJump)
    },
  )
})

const longKey = Array.from({ length: 700 }, (_, i) => Math.imul(i, 0x9e3779b9))

// Words 0 and 1000 from Apache Commons Math 3.6.1, and in the last two rows from NumPy's RandomState.
test.each([
  ['well19937c, 0', well19937c, 0, 4198568722, 1434625250],
  ['well19937c, -1', well19937c, -1, 2035706397, 4069290520],
  ['well19937c, a key longer than the state', well19937c, longKey, 1752732258, 3295917983],
  ['mt19937, a key longer than the state', mt19937, longKey, 1047943777, 2168411777],
  ['mt19937, 0', mt19937, 0, 2357136044, 1333075495],
  ['mt19937, 2^32 - 1', mt19937, 0xffffffff, 419326371, 1661208369],
])('edge seed: %s', (_, algorithm, seed, first, later) => {
  const words = stepped(algorithm.referenceSeed(seed), 1001)
  expect([words[0], words[1000]]).toEqual([first, later])
})
