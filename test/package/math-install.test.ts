import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { build as rolldown } from 'rolldown'
import { build as vite } from 'vite'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createConsumer } from './consumer.js'

let consumer
beforeAll(() => {
  consumer = createConsumer()
  // The engine's own functions are native code, and ours are not.
  const check = "console.log(['sin', 'pow', 'hypot', 'sqrt'].map((name) => /native/.test(Math[name])).join())"
  consumer.write('main.mjs', `import 'samedice/math/install'\n${check}`)
  consumer.write('main.cjs', `require('samedice/math/install')\n${check}`)
})
afterAll(() => consumer?.remove())

const bundlers = {
  esbuild: (input) => buildSync({ entryPoints: [input], bundle: true, minify: true, write: false }).outputFiles[0].text,
  Rolldown: async (input) => (await rolldown({ input, write: false, output: { minify: true } })).output[0].code,
  Vite: async (input) => {
    const build = { write: false, rolldownOptions: { input } }
    return (await vite({ root: consumer.folder, configFile: false, logLevel: 'error', build })).output[0].code
  },
}

describe.each(['main.mjs', 'main.cjs'])('%s gets our functions', (file) => {
  it('in Node', () => expect(consumer.node(file)).toBe('false,false,false,true\n'))

  it.each(Object.entries(bundlers))('after tree-shaking by %s', async (_, bundle) => {
    consumer.write('bundle.js', await bundle(join(consumer.folder, file)))
    expect(consumer.node('bundle.js')).toBe('false,false,false,true\n')
  })
})

it('replaces each inexact function, and keeps its length and attributes', () => {
  const script = `
    const describe = () => Object.entries(Object.getOwnPropertyDescriptors(Math))
    const before = describe()
    require('samedice/math/install')
    const after = new Map(describe())
    const ours = require('samedice/math')
    const changed = before.filter(([name, { value }]) => value !== Math[name])
    const shape = ({ value, ...attributes }) => JSON.stringify([value.length, value.name, attributes])
    console.log(changed.length, changed.every(([name, old]) => Math[name] === ours[name] && shape(old) === shape(after.get(name))))
    console.log(Math.sumPrecise([1e20, 1, -1e20]), Math.f16round(1.337), Object.keys(Math).length)`
  expect(consumer.node('--input-type=commonjs', '-e', script)).toBe('22 true\n1 1.3369140625 0\n')
})

it('says so if Math is frozen', () => {
  const script = "Object.freeze(Math); require('samedice/math/install')"
  expect(() => consumer.node('--input-type=commonjs', '-e', script)).toThrow('Math.acos must be writable')
})
