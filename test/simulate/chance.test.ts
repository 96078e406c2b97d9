import { getRandomValues, randomBytes, randomFill, randomFillSync, randomInt, randomUUID, webcrypto } from 'node:crypto'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { secureGenerator, systemEntropy, systemSeed } from '../../src/io/entropy/index.js'
import { simulate } from '../../src/simulate/index.js'
import { check } from '../../src/testing/node.js'

const text = (value) => JSON.stringify(value)
const runs = (body, ...seeds) => Promise.all(seeds.map((seed) => simulate(R.seed(seed), body).then(text)))

it.each(
  Object.entries({
    'Math.random': () => Math.random(),
    'crypto.getRandomValues': () => crypto.getRandomValues(new Uint32Array(3)),
    'crypto.randomUUID': () => crypto.randomUUID(),
    webcrypto: () => webcrypto.randomUUID(),
    getRandomValues: () => getRandomValues(new Uint8Array(9)),
    randomUUID: () => randomUUID(),
    randomBytes: () => randomBytes(70_001).subarray(-9).toString('hex'),
    'randomBytes with a callback': () => promisify(randomBytes)(9),
    randomFillSync: () => [...new Uint8Array(randomFillSync(new ArrayBuffer(9)))],
    randomFill: () => promisify(randomFill)(Buffer.alloc(12), 2, 9),
    randomInt: () => randomInt(2 ** 40),
    'randomInt with a callback': () => promisify(randomInt)(5, 2 ** 40),
  }),
)('the seed decides %s', async (_, body) => {
  const [first, again, other] = await runs(body, 1, 1, 2)
  expect(again).toBe(first)
  expect(other).not.toBe(first)
})

it.each(
  Object.entries({
    systemSeed: () => systemSeed(),
    systemEntropy: () => systemEntropy(4),
    secureGenerator: () => secureGenerator().draw(R.uuid),
    'secureGenerator on Web Crypto': () => secureGenerator(crypto).draw(R.uuid),
    'secureGenerator on node:crypto': () => secureGenerator((bytes) => randomFillSync(bytes)).draw(R.uuid),
  }),
)('the seed does not decide %s', async (_, body) => {
  const [first, again] = await runs(body, 1, 1)
  expect(again).not.toBe(first)
})

it('Math.random gives the floats of the state', async () => {
  const floats = await simulate(R.seed(5), () => Array.from({ length: 9 }, Math.random))
  expect(floats).toEqual(R.evaluate(R.array(R.float, 9), R.seed(5)))
})

it('a state keeps its schedule and its crypto in every release, however often Math.random is called', async () => {
  const body = (floats) => async (world) => {
    Array.from({ length: floats }, Math.random)
    const server = world.remote({ now: () => performance.now() })
    const times = [await server.now(), await server.now(), await server.now(), performance.now()]
    return [...times, crypto.randomUUID(), randomBytes(5).toString('hex'), randomInt(1000)].join(' ')
  }
  const pinned = await simulate(R.seed(42), body(0))
  expect(pinned).toMatchInlineSnapshot(`"22 67 130 138 8e0ba119-3ace-4b77-9344-090ca0fea7b1 68e34f13ea 203"`)
  expect(await simulate(R.seed(42), body(3))).toBe(pinned)
})

describe('crypto', () => {
  it('keeps to the part of a buffer, and the range, that it is given', () =>
    simulate(R.seed(1), () => {
      const words = new Uint32Array(8)
      randomFillSync(words.subarray(1), 2, 3)
      expect([...words].map(Boolean)).toEqual([false, false, false, true, true, true, false, false])
      expect(new Set(Array.from({ length: 100 }, () => randomInt(-1, 2)))).toEqual(new Set([-1, 0, 1]))
    }))

  it('refuses what the real one does', () =>
    simulate(R.seed(1), () => {
      expect(() => crypto.getRandomValues(new Float64Array(1))).toThrow(/integer/)
      expect(() => crypto.getRandomValues(new Uint8Array(65_537))).toThrow(/65,?536/)
      expect(() => randomBytes(-1)).toThrow(/out of range/)
      expect(() => randomInt(3, 3)).toThrow(/out of range/)
      expect(() => randomFill(Buffer.alloc(1))).toThrow(/callback must be a function/)
    }))
})

describe('in a test case', () => {
  const options = { seed: 1, saved: false }

  it('identifiers do not collide', () =>
    check(
      (t) =>
        simulate(t, () => {
          const ids = Array.from({ length: 20 }, () => [Math.random().toString(36).slice(2, 10), crypto.randomUUID()])
          return new Set(ids.flat()).size === 40
        }),
      options,
    ))

  it('the search reaches the rare values of Math.random, and the timeline tells them', async () => {
    const rare = check((t) => simulate(t, () => Math.random() < 0.999), options)
    await expect(rare).rejects.toThrow(/Math\.random\(\) gives 0\.999/)
  })
})
