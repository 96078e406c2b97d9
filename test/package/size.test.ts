import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createConsumer } from './consumer.js'

let consumer
beforeAll(() => {
  consumer = createConsumer()
})
afterAll(() => consumer?.remove())

/** The gzipped size of a minified browser bundle that draws `random` once, and the modules that have code in it. */
function bundle(random) {
  const contents = `import * as R from 'samedice'; import * as D from 'samedice/dist'
    console.log(R.run(${random}, R.seed(42))[0])`
  const stdin = { contents, resolveDir: consumer.folder }
  const result = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, metafile: true })
  const inputs = Object.entries(Object.values(result.metafile.outputs)[0].inputs)
  consumer.write('bundle.js', result.outputFiles[0].text)
  return {
    size: gzipSync(result.outputFiles[0].contents).length,
    modules: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path.replace(/.*lib\/esm\//, '')),
    output: consumer.node('bundle.js'),
  }
}

test('seeding and rolling one die takes at most 4 KB gzipped', () => {
  const { size, output } = bundle('R.int(1, 6)')
  expect(output).toMatch(/^[1-6]\n$/)
  expect(size).toBeLessThanOrEqual(4000)
})

test.each([
  ['D.uniform()', ['continuous/uniform'], /math\/\w+\/(exp|normal|gamma)|ziggurat/],
  ['D.exponential()', ['continuous/exponential'], /math\/\w+\/(normal|gamma|trig|pow)/],
  ['D.normal()', ['continuous/normal'], /math\/\w+\/(gamma|incomplete|trig|pow)/],
  ['D.gamma({ shape: 2 })', ['continuous/gamma', 'continuous/gamma-root'], /beta|trig/],
  ['D.poisson({ mean: 4 })', ['discrete/poisson'], /beta|trig/],
])('%s brings in only what it uses', (random, own, foreign) => {
  const { modules, output } = bundle(random)
  expect(Number.parseFloat(output)).not.toBeNaN()
  const families = modules.filter((path) => /^dist\/(continuous|discrete|derived|empirical|multivariate)\//.test(path))
  expect(families).toContain(`dist/${own[0]}.js`)
  expect(families.filter((path) => !own.includes(path.slice(5, -3)))).toEqual([])
  expect(modules.filter((path) => foreign.test(path) || path.startsWith('algorithms/'))).toEqual([])
})
