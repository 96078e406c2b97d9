import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { algorithms } from '../../src/algorithms/index.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { type Consumer, createConsumer, typeCheck } from './consumer.js'

const require = createRequire(import.meta.url)
const tour = require('./fixtures/tour.cjs')
const mix = require('./fixtures/mix.cjs')
const entryPoints = Object.keys(require('../../package.json').exports)
  .filter((path) => path !== './package.json')
  .map((path) => `samedice${path.slice(1)}`)

let consumer: Consumer
let withPeer: Consumer
beforeAll(() => {
  consumer = createConsumer()
  withPeer = createConsumer(['fast-check', 'effect'])
  consumer.copy('test/package/fixtures', '.')
})
afterAll(() => {
  consumer?.remove()
  withPeer?.remove()
})

/** The value of `expression` in the consumer, through JSON. It may use `require` and `await import`. */
function valueIn(expression: string): unknown {
  const script = `(async () => console.log(JSON.stringify(${expression})))()`
  // Every other entry point must load with no peer installed.
  const project = /samedice\/(fast-check|effect)/.test(expression) ? withPeer : consumer
  return JSON.parse(project.node('--input-type=commonjs', '-e', script))
}
const installed = (path: string): string => join(consumer.folder, 'node_modules/samedice', path)
const read = (path: string): string => readFileSync(installed(path), 'utf8')
const esm = (name: string): string => `(await import('${name}'))`
const cjs = (name: string): string => `require('${name}')`

describe.each(entryPoints)('%s', (name) => {
  it('exports the same names from both builds', () => {
    const names = valueIn(`Object.keys(${esm(name)}).sort()`)
    if (!/\/(install|guide)$/.test(name)) expect(names).not.toEqual([])
    expect(valueIn(`Object.keys(${cjs(name)}).sort()`)).toEqual(names)
  })

  it('has only defined, plain properties in CommonJS', () => {
    const properties = `Object.entries(Object.getOwnPropertyDescriptors(${cjs(name)}))`
    expect(valueIn(`${properties}.filter(([, property]) => property.value === undefined)`)).toEqual([])
  })
})

describe("the README's example gives the values that the sources give", () => {
  it.each([
    ['as ES modules', esm, esm],
    ['as CommonJS', cjs, cjs],
    ['with CommonJS values on ES module states', esm, cjs],
    ['with ES module values on CommonJS states', cjs, esm],
  ])('%s', (_, states, values) => {
    const modules = [states('samedice'), values('samedice'), values('samedice/dist')]
    expect(valueIn(`require('./tour.cjs')(${modules})`)).toEqual(tour(R, R, D))
  })
})

describe('both builds in one process', () => {
  it('are two copies', () => {
    expect(valueIn(`${esm('samedice')}.step === ${cjs('samedice')}.step`)).toBe(false)
  })

  it.each([
    ['ES module', esm, cjs],
    ['CommonJS', cjs, esm],
  ])('share %s states, algorithms and random values', (_, a, b) => {
    const expected = JSON.parse(JSON.stringify(algorithms.map((algorithm) => mix(R, R, algorithm))))
    const mixAll = `(A, B, list) => list.map((algorithm) => require('./mix.cjs')(A, B, algorithm))`
    const mixed = valueIn(`(${mixAll})(${a('samedice')}, ${b('samedice')}, ${b('samedice/algorithms')}.algorithms)`)
    expect(mixed).toEqual(expected)
  })
})

describe('types', () => {
  it('hold under node16 resolution, in each build and across them', () => {
    consumer.copy('test/package/fixtures/types.ts', 'types.cts')
    consumer.write(
      'across.mts',
      `import * as R from 'samedice'
       import { monster, s2 } from './types.cjs'
       export const hp: number = R.evaluate(monster, s2).hp`,
    )
    typeCheck(consumer, 'node16', ['types.ts', 'types.cts', 'across.mts'])
  })

  it('are non-empty where that is asked for, and plain arrays elsewhere', () => {
    typeCheck(consumer, 'node16', ['non-empty.ts'])
  })

  it('hold under bundler resolution', () => {
    typeCheck(consumer, 'bundler', ['types.ts'])
  })
})

it('keeps the annotations that bundlers and editors read', () => {
  expect(read('lib/esm/chunks/core.js')).toMatch(/const uint32\s*=\s*\/\* ?@__PURE__ ?\*\//)
  expect(read('lib/cjs/core/state/state.d.ts')).toContain('@example')
})

it('hides internal members from the types', () => {
  expect(read('src/core/random/random.ts')).toContain('drawFrom(')
  expect(read('lib/cjs/core/random/random.d.ts')).not.toContain('drawFrom(')
})

it('starts every file with a directive, which keeps it strict when a transform makes it a script', () => {
  const files = readdirSync(installed('lib'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.js$/.test(name),
  )
  expect(files).toContain(join('esm', 'index.js'))
  expect(files.filter((name) => !/^(#!.*\n)?\s*['"]use strict['"]/.test(read(`lib/${name}`)))).toEqual([])
})

it.each([
  ['ES modules', esm],
  ['CommonJS', cjs],
])('maps a stack trace from %s to the line of the shipped source', (_, load) => {
  const script = `(async () => ${load('samedice/dist')}.gamma({ shape: -1 }))().catch((e) => console.log(e.stack))`
  const stack = consumer.node('--enable-source-maps', '--input-type=commonjs', '-e', script)
  const line = Number(/samedice.src.dist.continuous.gamma\.ts:(\d+)/.exec(stack)?.[1])
  expect(read('src/dist/continuous/gamma.ts').split('\n')[line - 1]).toMatch(/shape|params/i)
})
