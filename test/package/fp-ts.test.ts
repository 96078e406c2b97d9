import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { type Consumer, createConsumer, typeCheck } from './consumer.js'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['fp-ts'])
})
afterAll(() => consumer?.remove())

/** Imports of fp-ts's modules, in each of the ways that users write them. */
const MODULES = ['Apply', 'Either', 'function', 'Option', 'OptionT', 'ReadonlyArray', 'State', 'string']
const each = (path: (name: string) => string): string =>
  MODULES.map((name) => `import * as $${name} from '${path(name)}'`).join('\n')
const short = each((name) => `fp-ts/${name}`)
const long = each((name) => `fp-ts/lib/${name}.js`)
const es6 = each((name) => `fp-ts/es6/${name}`)
const whole = `import { ${MODULES.map((name) => `${name[0].toLowerCase()}${name.slice(1)} as $${name}`)} } from 'fp-ts'`

const program = (imports: string): string => `${imports}
import * as R from 'samedice'
import * as D from 'samedice/dist'
import * as RF from 'samedice/fp-ts'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const typeOf = <A,>(_: A) => ({ is<B>(..._: Same<A, B> extends true ? [] : [never]) {} })
type Checked<A> = { _tag: 'Left'; left: RangeError | TypeError } | { _tag: 'Right'; right: A }
const right = <A,>(checked: Checked<A>) => (checked._tag === 'Right' ? checked.right : (0 as never))
const { pipe } = $function
const die = R.int(1, 6)

typeOf($Apply.sequenceS(RF.Apply)({ n: die, id: R.uuid })).is<R.Random<{ n: number; id: string }>>()
typeOf($Apply.sequenceT(RF.Apply)(die, R.uuid)).is<R.Random<[number, string]>>()
typeOf(pipe([1], $ReadonlyArray.traverse(RF.Applicative)(R.hex))).is<R.Random<readonly string[]>>()
const some = $OptionT.fromF(RF.Functor)
typeOf(pipe(some(die), $OptionT.chain(RF.Monad)((n) => some(R.hex(n))))).is<R.Random<ReturnType<typeof $Option.some<string>>>>()
typeOf(pipe(die, RF.map((n) => n > 3))).is<R.Random<boolean>>()
typeOf(pipe(die, RF.flatMap((n) => R.hex(n)))).is<R.Random<string>>()
typeOf(RF.flatMap(die, (n) => R.hex(n))).is<R.Random<string>>()
typeOf(pipe(die, RF.chain((n) => R.hex(n)))).is<R.Random<string>>()
typeOf(pipe(die, RF.tap((n) => R.hex(n)))).is<R.Random<number>>()
typeOf(RF.tap(die, (n) => R.hex(n))).is<R.Random<number>>()
typeOf(pipe(RF.of((n: number) => n > 3), RF.ap(die))).is<R.Random<boolean>>()
typeOf(pipe(die, RF.as('a'), RF.apFirst(die))).is<R.Random<string>>()
typeOf(pipe(die, RF.apSecond(R.uuid), RF.asUnit)).is<R.Random<void>>()
typeOf(pipe(R.optional(die), RF.filter((n) => n !== undefined), RF.filter((n) => n > 1))).is<R.Random<number>>()
typeOf(pipe(['a'], RF.traverseArrayWithIndex((i, text) => R.string(text, i)))).is<R.Random<readonly string[]>>()
typeOf(pipe([1], R.shuffle, RF.map((items) => items[0]))).is<R.Random<number>>()
typeOf(RF.flatten(RF.of(R.uuid))).is<R.Random<string>>()
typeOf(pipe([1], RF.traverseArray((n) => R.hex(n)))).is<R.Random<readonly string[]>>()
typeOf(RF.sequenceArray([die, D.normal()])).is<R.Random<readonly number[]>>()
typeOf(
  pipe(RF.Do, RF.apS('n', die), RF.bind('id', ({ n }) => R.hex(n)), RF.let('big', ({ id }) => id.length > 3)),
).is<R.Random<{ readonly n: number; readonly id: string; readonly big: boolean }>>()
typeOf(pipe(die, RF.bindTo('n'))).is<R.Random<{ readonly n: number }>>()
typeOf(
  RF.chainRec(1, (n) => die.map((d) => (d === 6 ? $Either.right(String(n)) : $Either.left(n + 1)))),
).is<R.Random<string>>()
typeOf(RF.getMonoid($string.Monoid).empty).is<R.Random<string>>()
typeOf(pipe(RF.toState(die), $State.map(String), RF.fromState)).is<R.Random<string>>()
typeOf(pipe(die, RF.toIO(R.seed(1)))()).is<number>()
typeOf(RF.toIO(R.uuid, R.thaw(R.seed(1)))()).is<string>()
typeOf(right(RF.safePick(['a']))).is<R.Random<string>>()
typeOf(right(RF.safe(R.shuffle)([1n]))).is<R.Random<bigint[]>>()
typeOf(right(RF.safe(D.gamma)({ shape: 2 }))).is<ReturnType<typeof D.gamma>>()
typeOf(pipe(RF.safeDecode(''), $Either.getOrElse(() => R.seed(1)))).is<R.RandomState>()
// @ts-expect-error
typeOf(die).is<R.Random<any>>()
// @ts-expect-error
pipe(die, RF.bindTo('n'), RF.apS('n', die))
// @ts-expect-error
pipe(R.uuid, RF.flatMap(R.hex))
// @ts-expect-error
RF.safe(D.gamma)({ shap: 2 })
`

it.each([
  ['node16', { 'long.mts': long, 'whole.mts': whole, 'short.cts': short, 'long.cts': long, 'whole.cts': whole }],
  ['bundler', { 'short.ts': short, 'long.ts': long, 'es6.ts': es6, 'whole.ts': whole }],
] as const)('infers exact types under %s resolution', (resolution, files) => {
  for (const [name, imports] of Object.entries(files)) consumer.write(name, program(imports))
  typeCheck(consumer, resolution, Object.keys(files))
})

// Together, one build's augmentation could stand in for the other's.
it.each([
  ['alone.mts', long],
  ['alone.cts', short],
])('registers its URI from one build: %s', (name, imports) => {
  consumer.write(name, program(imports))
  typeCheck(consumer, 'node16', [name])
})

it.each([
  ['run.mjs', 'await import'],
  ['run.cjs', 'require'],
])("works with fp-ts's own functions in %s", (name, load) => {
  consumer.write(
    name,
    `const R = ${load}('samedice')
    const RF = ${load}('samedice/fp-ts')
    const { sequenceS } = ${load}('fp-ts/lib/Apply.js')
    const { traverse } = ${load}('fp-ts/lib/ReadonlyArray.js')
    const { fromF } = ${load}('fp-ts/lib/OptionT.js')
    const all = sequenceS(RF.Apply)({ ids: traverse(RF.Applicative)(R.hex)([2, 3]), n: fromF(RF.Functor)(R.uint32) })
    console.log(JSON.stringify(R.evaluate(RF.let('k', () => 1)(all), R.seed(1))))`,
  )
  const g = R.thaw(R.seed(1))
  const expected = { ids: [g.draw(R.hex(2)), g.draw(R.hex(3))], n: { _tag: 'Some', value: g.uint32() }, k: 1 }
  expect(JSON.parse(consumer.node(name))).toEqual(expected)
})

it('runs a million rounds of chainRec in a heap too small to keep them', () => {
  consumer.write(
    'loop.js',
    `import * as E from 'fp-ts/lib/Either.js'
    import * as R from 'samedice'
    import { chainRec } from 'samedice/fp-ts'
    const loop = chainRec(0, (n) => R.uint32.map(() => (n < 1e6 ? E.left(n + 1) : E.right(n))))
    let buried = loop
    for (let i = 0; i < 100; i++) buried = buried.map((n) => n)
    console.log(String(R.evaluate(R.tuple(loop, buried), R.seed(1))))`,
  )
  expect(consumer.node('--max-old-space-size=16', 'loop.js')).toBe('1000000,1000000\n')
})

it('samples 5 of a million rows in a heap too small to keep them', () => {
  consumer.write(
    'rows.js',
    `import * as R from 'samedice'
    function* rows() { for (let id = 0; id < 1e6; id++) yield { id } }
    const [later] = await R.reservoirAsync(rows(), 5, R.seed(1))
    console.log(R.evaluate(R.reservoir(rows(), 5), R.seed(1)).length, later.length)`,
  )
  expect(consumer.node('--max-old-space-size=16', 'rows.js')).toBe('5 5\n')
})

it('bundles one smart constructor without the others, or fp-ts', async () => {
  consumer.write('page.js', "import { Monad, safeInt } from 'samedice/fp-ts'\nconsole.log(Monad, safeInt(1, 6))")
  const entryPoints = [join(consumer.folder, 'page.js')]
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: 'esm', write: false })
  expect(outputFiles[0].text).toContain('samedice/Random')
  expect(outputFiles[0].text).not.toMatch(/mt19937|decode|shuffle|partition|weighted|"Some"/)
})
