import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { type Consumer, createConsumer, root } from './consumer.js'

const SERVICES = {
  effect: `const ours = (program, from) => Effect.provideService(program, Random.Random, toEffectRandom(from))
    const theirs = (program, n) => Random.withSeed(program, n)`,
  'effect-3': `const ours = (program, from) => Effect.withRandom(program, toEffectRandom(from, { Chunk, Effect, Random }))
    const theirs = (program, n) => Effect.withRandom(program, Random.make(n))`,
}

const PROGRAM = `const roll = draw(R.tuple(R.int(1, 1e9), D.normal()))
  const three = Effect.all([roll, Random.next, roll])
  const g = R.thaw(R.seed(42))
  const fibers = (delays) => Effect.flatMap(draw(R.array(R.fork, 2)), (states) =>
    Effect.all(states.map((state, i) => ours(Effect.delay(roll, delays[i]), state)), { concurrency: 2 }))
  const programs = {
    ours: ours(three, g),
    theirs: Effect.all([1, 1, 2].map((n) => theirs(three, n))),
    unseeded: three,
    fibers: Effect.all([[1, 20], [20, 1]].map((delays) => ours(fibers(delays), R.seed(42)))),
    thrown: Effect.map(Effect.exit(ours(draw(R.float.filter(() => false, 1)), R.seed(1))), (exit) => exit._tag),
  }
  Effect.runPromise(Effect.all(programs)).then((result) => console.log(JSON.stringify({ ...result, g })))`

const IMPORTS = [
  ['{ Chunk, Effect, Random }', 'effect'],
  ['{ draw }', 'samedice/effect'],
  ['{ toEffectRandom }', 'samedice/adapters'],
  ['R', 'samedice'],
  ['D', 'samedice/dist'],
]
const esm = IMPORTS.map(([names, from]) => `import ${names.length === 1 ? '* as ' : ''}${names} from '${from}'`)
const cjs = IMPORTS.map(([names, from]) => `const ${names} = require('${from}')`)

describe.each(Object.entries(SERVICES))('with %s', (folder, services) => {
  let consumer: Consumer
  beforeAll(() => {
    consumer = createConsumer()
    symlinkSync(join(root, 'node_modules', folder), join(consumer.folder, 'node_modules/effect'), 'junction')
    consumer.write('use.mjs', [...esm, services, PROGRAM].join('\n'))
    consumer.write('use.cjs', [...cjs, services, PROGRAM].join('\n'))
  })
  afterAll(() => consumer?.remove())

  function expectRight(file) {
    const { ours, theirs, unseeded, fibers, thrown, g } = JSON.parse(consumer.node(file))
    const roll = R.tuple(R.int(1, 1e9), D.normal())
    const [values, state] = R.run(R.tuple(roll, R.float, roll), R.seed(42))
    expect([ours, g]).toEqual([values, R.encode(state)])
    expect(theirs[1]).toEqual(theirs[0])
    expect(new Set([theirs[0], theirs[2], unseeded].flatMap(([a, , b]) => [a[1], b[1]])).size).toBe(6)
    const each = R.evaluate(R.array(R.fork, 2), R.seed(42)).map((forked) => R.evaluate(roll, forked))
    expect(fibers).toEqual([each, each])
    expect(thrown).toBe('Failure')
  }

  it.each(['use.mjs', 'use.cjs'])("follows the fiber's service in %s", expectRight)

  it('bundles with no warning', async () => {
    const [input, outfile] = ['use.mjs', 'bundle.mjs'].map((name) => join(consumer.folder, name))
    const logOverride = { 'import-is-undefined': 'error' } as const
    const { warnings } = await build({ entryPoints: [input], outfile, bundle: true, format: 'esm', logOverride })
    expect(warnings).toEqual([])
    expectRight('bundle.mjs')
  })

  it('is typed as an Effect with no error and no requirement', () => {
    consumer.write(
      'types.mts',
      `import type { Effect } from 'effect'
      import { int } from 'samedice'
      import { draw } from 'samedice/effect'
      export const roll: Effect.Effect<number, never, never> = draw(int(1, 6))
      // @ts-expect-error
      export const text: Effect.Effect<string> = draw(int(1, 6))`,
    )
    const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', 'types.mts']
    expect(consumer.node(join(root, 'node_modules/typescript/bin/tsc'), ...options)).toBe('')
  })
})
