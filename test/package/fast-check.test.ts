import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, symlinkSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Consumer, createConsumer, root, typeCheck } from './consumer.js'
import { nodeFor5 } from './newer-node.js'

const PROGRAM = `
  const lists = explore(R.int(1, 50).flatMap((n) => R.array(fromArbitrary(fc.nat(1000)), n)))
  const input = fc.record({ many: fc.array(lists), n: arbitrary(R.bigInt(-99n, 99n)) })
  const property = fc.property(input, states(pcg32), ({ many }) => many.flat().every((x) => x < 900))
  const parameters = { seed: 1, randomType: randomType(pcg32) }
  const report = async (more) => fc.assert(property, { ...parameters, ...more })
  const message = (more) => report(more).then(() => '', (error) => error.message)
  message().then(async (first) => {
    const again = await message({ path: /path: "([0-9:]+)"/.exec(first)[1], endOnFailure: true })
    const [found, replayed] = [first, again].map((text) => /Counterexample: (.*)/.exec(text)[1])
    console.log(fc.__version[0], found, replayed, /after ([0-9]+) test/.exec(again)[1])
  })`

const IMPORTS = [
  ['fc', 'fast-check'],
  ['R', 'samedice'],
  ['{ pcg32 }', 'samedice/algorithms'],
  ['{ arbitrary, explore, fromArbitrary, randomType, states }', 'samedice/fast-check'],
]

const examples = [...readFileSync(join(root, 'docs/fast-check.md'), 'utf8').matchAll(/```ts\n(.*?)```/gs)]

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['tsx'])
})
afterAll(() => consumer?.remove())

describe.each([
  { version: 4, folder: 'fast-check', node: process.execPath },
  { version: 4, folder: 'fast-check-oldest', node: process.execPath },
  { version: 5, folder: 'fast-check-5', node: nodeFor5 },
])('with $folder', ({ version, folder, node }) => {
  beforeAll(() => {
    const link = join(consumer.folder, 'node_modules/fast-check')
    symlinkSync(join(root, 'node_modules', folder), link, 'junction')
    return () => unlinkSync(link)
  })

  const run = (...args: string[]) => execFileSync(node, args, { cwd: consumer.folder, encoding: 'utf8' })

  it.runIf(existsSync(node)).each(['mjs', 'cjs'])('shrinks and replays in a .%s file', (extension) => {
    const imports = IMPORTS.map(([names, from]) =>
      extension === 'cjs'
        ? `const ${names} = require('${from}')`
        : `import ${names.startsWith('{') ? names : `* as ${names}`} from '${from}'`,
    )
    consumer.write(`use.${extension}`, imports.join('\n') + PROGRAM)
    const least = '[{"many":[[900]],"n":0n},seed(0, pcg32)]'
    expect(run(`use.${extension}`).replaceAll('__proto__:null,', '')).toBe(`${version} ${least} ${least} 1\n`)
  })

  it('has types that fit, and the examples of the manual pass them', () => {
    consumer.write(
      'use.ts',
      `import * as fc from 'fast-check'
      import * as R from 'samedice'
      import { arbitrary, randomType, states } from 'samedice/fast-check'
      export const pairs: fc.Arbitrary<[number, boolean]> = arbitrary(R.tuple(R.float, R.boolean))
      export const all: fc.Arbitrary<R.RandomState> = states()
      export const parameters: fc.Parameters<unknown> = { randomType: randomType() }
      // @ts-expect-error
      export const wrong: fc.Arbitrary<string> = arbitrary(R.float)`,
    )
    // The examples use the console, and the declarations of fast-check 5 use AbortSignal and the iterator helpers.
    consumer.write('host.d.ts', '/// <reference lib="dom" />\n/// <reference lib="esnext" />')
    for (const [i, [, code]] of examples.entries()) consumer.write(`example${i}.ts`, code)
    typeCheck(consumer, 'node16', ['use.ts', 'host.d.ts', ...examples.map((_, i) => `example${i}.ts`)])
  })

  it.runIf(existsSync(node))('runs the examples of the manual', () => {
    const output = examples.map(([, code], i) => {
      consumer.write(`example${i}.ts`, code)
      return run('--import', 'tsx', `example${i}.ts`)
    })
    expect(output).toEqual([expect.stringContaining('Counterexample: [[0,0]]'), ''])
  })
})
