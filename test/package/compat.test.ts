import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer, typeCheck } from './consumer.js'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer()
})
afterAll(() => consumer?.remove())

it("keeps NumPy's unused half across the two builds and a plain decode", () => {
  consumer.write(
    'both.js',
    `import { createRequire } from 'node:module'
    import * as R from 'samedice'
    import { numpy } from 'samedice/compat'
    const other = createRequire(import.meta.url)('samedice/compat').numpy
    const [, state] = R.run(R.tuple(other.integers(1, 7), other.random()), numpy.seed(42))
    console.log(String(R.evaluate(other.integers(2 ** 32), R.decode(R.encode(state)))))`,
  )
  // g = default_rng(42); g.integers(1, 7); g.random(); g.integers(2**32)
  expect(consumer.node('both.js')).toBe('3324115917\n')
})

it('bundles one language without the others', async () => {
  consumer.write('page.js', "import { java } from 'samedice/compat'\nconsole.log(java.seed(1), java.nextInt(6))")
  const entryPoints = [join(consumer.folder, 'page.js')]
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: 'esm', write: false })
  expect(outputFiles[0].text).toContain('lcg48')
  expect(outputFiles[0].text).not.toMatch(/python|numpy|commonsMath|mt19937|pcg64/)
})

it('has types that follow the arguments', () => {
  consumer.write(
    'use.ts',
    `import type { Random } from 'samedice'
    import { commonsMath, java, numpy, python } from 'samedice/compat'
    export const numbers: Random<number>[] = [java.nextInt(1, 7), python.randint(1, 6), numpy.integers(6)]
    export const bigints: Random<bigint>[] = [commonsMath.nextLong(), python.randrange(0, 9n), numpy.integers(6n)]
    export const letters: Random<string[]> = numpy.permutation(['a', 'b'])
    export const one: Random<string>[] = [numpy.choice(['a'], { p: [1] }), letters.flatMap(numpy.choice)]
    export const many: Random<number[]>[] = [numpy.choice(5, { size: 2 }), python.choices([1], { k: 2 })]
    export const first = <A>(rows: A[][]): Random<A>[] => [numpy.choice<A>(rows[0]), ...rows.map(numpy.choice)]
    // @ts-expect-error
    export const notOne: Random<string> = numpy.choice(['a'], { size: 1 })
    // @ts-expect-error
    export const notText: Random<string> = numpy.choice(5)
    // @ts-expect-error
    numpy.choice(['a'], 2)
    // @ts-expect-error
    export const wrong: Random<number> = python.getrandbits(64n)`,
  )
  typeCheck(consumer, 'node16', ['use.ts'])
})
