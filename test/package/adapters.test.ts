import { afterAll, beforeAll, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { type Consumer, createConsumer, typeCheck } from './consumer.js'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['d3-random', '@types/d3-random', '@faker-js/faker', 'pure-rand'])
})
afterAll(() => consumer?.remove())

it.each([
  ['run.mjs', 'await import', 'await import'],
  ['run.cjs', 'require', 'require'],
  ['mixed.cjs', 'await import', 'require'],
])('drives d3-random, faker and pure-rand in %s', (name, loadCore, load) => {
  // d3-random and faker are ES modules only.
  consumer.write(
    name,
    `(async () => {
      const R = ${loadCore}('samedice')
      const A = ${load}('samedice/adapters')
      const { uniformInt } = ${load}('pure-rand/distribution/uniformInt')
      const { purify } = ${load}('pure-rand/utils/purify')
      const { randomUniform } = await import('d3-random')
      const { Faker, en } = await import('@faker-js/faker')
      const faker = new Faker({ locale: [en], randomizer: A.toFakerRandomizer(R.thaw(R.seed(1))) })
      const first = faker.number.float()
      faker.seed(2)
      const [word] = purify(uniformInt)(A.toPureRand(R.seed(1)), -(2 ** 31), 2 ** 31 - 1)
      console.log(JSON.stringify([randomUniform.source(A.toMathRandom(R.seed(1)))()(), first, faker.number.float(), word]))
    })()`,
  )
  const [one, two] = [1, 2].map((n) => R.evaluate(R.float, R.seed(n)))
  expect(JSON.parse(consumer.node(name))).toEqual([one, one, two, R.evaluate(R.int32, R.seed(1))])
})

it.each(['node16', 'bundler'] as const)("has the libraries' own types under %s resolution", (resolution) => {
  consumer.write(
    'use.ts',
    `import type { Randomizer } from '@faker-js/faker'
    import { randomNormal } from 'd3-random'
    import type { JumpableRandomGenerator } from 'pure-rand/types/JumpableRandomGenerator'
    import { seed, thaw } from 'samedice'
    import { toFakerRandomizer, toMathRandom, toPureRand } from 'samedice/adapters'
    import { secureGenerator } from 'samedice/entropy'
    export const randomizer: Randomizer = toFakerRandomizer(seed(1))
    export const rng: JumpableRandomGenerator = toPureRand(thaw(seed(1)))
    export const normal: () => number = randomNormal.source(toMathRandom(secureGenerator()))()
    // @ts-expect-error
    toPureRand(secureGenerator())
    // @ts-expect-error
    toMathRandom(42)`,
  )
  typeCheck(consumer, resolution, ['use.ts'])
})

it('has types that need none of the libraries', () => {
  const bare = createConsumer()
  try {
    for (const name of ['use.mts', 'use.cts']) bare.write(name, "export * from 'samedice/adapters'")
    typeCheck(bare, 'node16', ['use.mts', 'use.cts'])
  } finally {
    bare.remove()
  }
})
