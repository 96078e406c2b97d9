import { createCipheriv } from 'node:crypto'
import { expect, test } from 'vitest'
import { chacha20 } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'

const key = [1, 0xffffffff, 3, 0x80000000, 5, 6, 7, 8]
const start = chacha20.referenceSeed(key)

/** One block from OpenSSL, whose 16-byte IV is the counter followed by the nonce. */
function opensslBlock(counter: bigint): number[] {
  const keyBytes = Buffer.alloc(32)
  for (const [i, word] of key.entries()) keyBytes.writeUInt32LE(word, 4 * i)
  const iv = Buffer.alloc(16)
  iv.writeBigUInt64LE(BigInt.asUintN(64, counter))
  const stream = createCipheriv('chacha20', keyBytes, iv).update(Buffer.alloc(64))
  return Array.from({ length: 16 }, (_, i) => stream.readUInt32LE(4 * i))
}

test.each([31n, 32n, 63n, 64n])('matches OpenSSL where the counter passes 2^%s, from every offset', (bits) => {
  const first = 2n ** bits - 2n
  const expected = [0n, 1n, 2n, 3n].flatMap((i) => opensslBlock(first + i))
  for (let offset = 0; offset < 48; offset++) {
    const generator = R.thaw(R.discard(start, 16n * first + BigInt(offset)))
    expect(generator.fill(new Array(64 - offset), R.uint32)).toEqual(expected.slice(offset))
  }
})

test('a jump is 2^44 blocks, and the period 2^68 words', () => {
  expect(R.evaluate(R.array(R.uint32, 16), R.jump(start))).toEqual(opensslBlock(2n ** 44n))
  expect(R.equals(R.discard(start, 2n ** 68n), start)).toBe(true)
  expect(R.equals(R.discard(start, 2n ** 67n), start)).toBe(false)
})

test('repair keeps the key and the counter', () => {
  const words = new Int32Array(11).fill(-1)
  chacha20.engine.repair(words)
  expect([...words]).toEqual([...new Array(10).fill(-1), 15])
})
