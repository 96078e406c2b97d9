import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer, root, typeCheck } from './consumer.js'

let consumer: Consumer

beforeAll(() => {
  consumer = createConsumer(['@types/node'])
})
afterAll(() => consumer?.remove())

it('shares the default generator and secure draws between the two builds', () => {
  consumer.write(
    'both.js',
    `import { createRequire } from 'node:module'
    import * as R from 'samedice'
    import * as E from 'samedice/entropy'
    const require = createRequire(import.meta.url)
    const [R2, E2] = [require('samedice'), require('samedice/entropy')]
    const early = E.defaultGenerator()
    const same = E2.seedDefaultGenerator(42) === early
    const secure = E.secureGenerator((bytes) => bytes.fill(1))
    console.log(JSON.stringify([
      E.defaultGenerator !== E2.defaultGenerator,
      same && R.equals(early.freeze(), R.seed(42)),
      secure.draw(R2.fromGenerator((g) => g.uint32())),
      secure.draw(R2.fromStep((state) => [state.algorithm.name, state])),
      E2.systemEntropy(20000).length,
    ]))`,
  )
  expect(JSON.parse(consumer.node('both.js'))).toEqual([true, true, 0x01010101, 'chacha20', 20_000])
})

it('has types that need no DOM, and hide freeze and clone', () => {
  consumer.write(
    'bare.ts',
    `import { secureGenerator } from 'samedice/entropy'
    const secure = secureGenerator((bytes) => bytes.fill(1))
    // @ts-expect-error
    secure.freeze()
    // @ts-expect-error
    secure.clone()`,
  )
  typeCheck(consumer, 'node16', ['bare.ts'])
})

it.each(['es2022', 'es2022,dom'])("has types that accept the runtime's fetch, signal and crypto with %s", (lib) => {
  consumer.write(
    'typed.ts',
    `import { type RandomOrgOptions, secureGenerator } from 'samedice/entropy'
    secureGenerator(crypto)
    export const direct: RandomOrgOptions = { fetch, signal: AbortSignal.timeout(1) }
    export const wrapped: RandomOrgOptions = { fetch: (url, init) => fetch(url, { ...init, headers: {} }) }`,
  )
  const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node16', '--lib', lib]
  consumer.node(join(root, 'node_modules/typescript/bin/tsc'), ...options, 'typed.ts')
})
