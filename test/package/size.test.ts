import { existsSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createConsumer, root } from './consumer.js'

let consumer
beforeAll(() => {
  consumer = createConsumer()
})
afterAll(() => consumer?.remove())

/** Rolldown, Vite's bundler, reads a library's source maps only through a plugin. */
const libraryMaps = {
  name: 'library-maps',
  load: (id) =>
    existsSync(`${id}.map`) ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') } : null,
}

const bundlers = {
  esbuild: (input, outfile) =>
    esbuild.build({ entryPoints: [input], outfile, bundle: true, minify: true, format: 'esm', sourcemap: 'external' }),
  rolldown: (input, file) =>
    rolldown.build({ input, plugins: [libraryMaps], output: { file, minify: true, sourcemap: 'hidden' } }),
}

/** The library's source files that have code in a bundle, going by its source map. */
function modulesOf(code, payload) {
  const map = new SourceMap(payload)
  const moduleOf = (source) => /\/src\/(.+)\.ts$/.exec(source)?.[1]
  const linesOf = (path) => readFileSync(join(root, 'src', `${path}.ts`), 'utf8').split('\n')
  const entriesOf = (text, line) => Array.from(text.matchAll(/[\w$]+/g), ({ index }) => map.findEntry(line, index))
  const entries = code.split('\n').flatMap(entriesOf)
  // Where two files meet, a map may give the end of one or the start of the other to a neighbour that was dropped.
  // So only names and numbers count, and not those that it traces to a closing brace.
  const hasCode = (source) => {
    const lines = linesOf(moduleOf(source))
    return entries.some((at) => at.originalSource === source && !/^[\s})]*$/.test(lines[at.originalLine]))
  }
  return [...new Set(entries.map((at) => at.originalSource))].filter(moduleOf).filter(hasCode).map(moduleOf)
}

describe.each(Object.entries(bundlers))('with %s', (bundler, build) => {
  /** A minified browser bundle that draws `random` once: its gzipped size, its modules and what it prints. */
  const bundle = (random) =>
    bundlePage(
      `import * as R from 'samedice'; import * as D from 'samedice/dist'\nconsole.log(R.run(${random}, R.seed(42))[0])`,
    )

  async function bundlePage(page) {
    const [input, output] = ['page.js', 'bundle.js'].map((name) => join(consumer.folder, name))
    consumer.write('page.js', page)
    await build(input, output)
    const code = readFileSync(output, 'utf8')
    const modules = modulesOf(code, JSON.parse(readFileSync(`${output}.map`, 'utf8')))
    return { size: gzipSync(code).length, modules, output: consumer.node('bundle.js') }
  }

  test.each([
    ['a die', 1200, 'L.int(g, 1, 6)', 'R.int(1, 6)'],
    ['a die, saved and loaded', 2200, 'L.int(L.decode(L.encode(g)), 1, 6)', 'R.int(1, 6)'],
    ['a normal', 3000, 'L.normal(g, 170, 8)', 'D.normal({ mean: 170, sd: 8 })'],
  ])('with samedice/lite, %s takes at most %i bytes gzipped', async (_, limit, draw, random) => {
    const lite = await bundlePage(`import * as L from 'samedice/lite'\nconst g = L.seed(42)\nconsole.log(${draw})`)
    expect(lite.output).toBe((await bundle(random)).output)
    expect(lite.size).toBeLessThanOrEqual(limit)
  })

  test('seeding and rolling one die takes at most 4.5 KB gzipped', async ({ annotate }) => {
    const { size, modules, output } = await bundle('R.int(1, 6)')
    await annotate(`${size} bytes`)
    expect(output).toMatch(/^[1-6]\n$/)
    expect(modules).toContain('core/values/int')
    expect(modules.filter((path) => /^(dist|algorithms|core\/collections)\//.test(path))).toEqual([])
    expect(size).toBeLessThanOrEqual(4500)
  })

  test.runIf(bundler === 'esbuild')('drawing one normal takes at most 11.5 KB gzipped', async ({ annotate }) => {
    const { size } = await bundle('D.normal()')
    await annotate(`${size} bytes`)
    expect(size).toBeLessThanOrEqual(11500)
  })

  test.each([
    ['D.uniform()', ['continuous/uniform'], /math\/\w+\/(exp|normal|gamma)|ziggurat/],
    ['D.exponential()', ['continuous/exponential'], /math\/\w+\/(normal|gamma|trig|pow)/],
    ['D.normal()', ['continuous/normal'], /math\/\w+\/(gamma|incomplete|trig|pow)/],
    ['D.gamma({ shape: 2 })', ['continuous/gamma', 'continuous/gamma-root'], /beta|trig/],
    ['D.poisson({ mean: 4 })', ['discrete/poisson'], /beta|trig/],
  ])('%s brings in only what it uses', async (random, own, foreign) => {
    const { modules, output } = await bundle(random)
    expect(Number.parseFloat(output)).not.toBeNaN()
    const families = modules.filter((path) =>
      /^dist\/(continuous|discrete|derived|numerics|empirical|multivariate)\//.test(path),
    )
    expect(families).toContain(`dist/${own[0]}`)
    expect(families.filter((path) => !own.includes(path.slice('dist/'.length)))).toEqual([])
    expect(modules.filter((path) => foreign.test(path) || path.startsWith('algorithms/'))).toEqual([])
  })
})
