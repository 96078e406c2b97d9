import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import { build, createLogger, createServer } from 'vite'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { visitInChromium } from '../../scripts/engines/chromium.js'
import { createConsumer, root } from './consumer.js'

const PEERS = ['magic-string', 'estree-walker', '@rollup/pluginutils']

// Each module asks whether its `sin` is the engine's, and whether its `**` rounds correctly, which Node 20's does not.
const PROBE = '[/native/.test(sin), Number("10") ** 308 === 1e308]'
const FILES = {
  'node_modules/modern/package.json': '{ "name": "modern", "type": "module", "main": "index.js" }',
  'node_modules/modern/index.js': `const { sin } = Math\nexport default ${PROBE}\nexport const roll = () => Math.random()`,
  'node_modules/classic/package.json': '{ "name": "classic", "type": "commonjs", "main": "index.js" }',
  'node_modules/classic/index.js': `'use strict'\nvar sin = Math.sin\nmodule.exports = [${PROBE}, require('./umd.cjs')]\nreturn`,
  'node_modules/classic/umd.cjs': `(function (root, make) {
    if (typeof module === 'object') module.exports = make(Math); else root.umd = make(Math)
  })(this, function (M) { var sin = M.sin; return ${PROBE} })`,
  'late.js': `const sin = globalThis.Math.sin\nexport default ${PROBE}`,
  'main.js': `import modern from 'modern'
    import classic from 'classic'
    const sin = Math.sin
    import('./late.js').then((late) => {
      const result = JSON.stringify([${PROBE}, modern, ...classic, late.default])
      if (typeof document === 'object') fetch('/report', { method: 'POST', body: result })
      else console.log(result)
    })`,
  'index.html': '<script type="module" src="/main.js"></script>',
}
const EXACT = Array(5).fill([false, true])

let consumer
let exactMath
const at = (path) => join(consumer.folder, path)

beforeAll(() => {
  consumer = createConsumer([...PEERS, 'vite', 'rollup', 'rolldown', 'planck', '@types/node'])
  for (const [path, code] of Object.entries(FILES)) consumer.write(path, code)
  // The example uses the ES module build.
  exactMath = createRequire(at('main.js'))('samedice/plugin').exactMath
})
afterAll(() => consumer?.remove())

const viteConfig = (plugins, warnings = []) => ({
  root: consumer.folder,
  configFile: false,
  logLevel: 'warn',
  plugins,
  customLogger: { ...createLogger('error'), warn: (message) => warnings.push(message) },
})

async function byVite(plugins, input, output = {}, warnings = []) {
  const rolldownOptions = {
    input: at(input),
    preserveEntrySignatures: 'allow-extension',
    output: { entryFileNames: 'main.js', ...output },
  }
  await build({ ...viteConfig(plugins, warnings), build: { modulePreload: false, sourcemap: true, rolldownOptions } })
}

async function by(bundler, plugins, input, options = {}) {
  const warnings = []
  const bundle = await bundler({
    input: at(input),
    plugins,
    onwarn: ({ message }) => warnings.push(message),
    ...options,
  })
  await bundle.write({ dir: at('dist'), entryFileNames: 'main.js', sourcemap: true })
  await bundle.close()
  return warnings
}

const result = () => JSON.parse(consumer.node('dist/main.js'))
const enginesOwn = () => result().map(([isNative]) => isNative)

describe('every module is exact', () => {
  it.each([
    ['its own chunks', {}],
    ['one chunk', { codeSplitting: false }],
    ['a vendor chunk', { codeSplitting: { groups: [{ name: 'vendor', test: /node_modules/ }] } }],
    ['a chunk for each package', { manualChunks: (id) => /node_modules.(\w+)/.exec(id)?.[1] }],
    ['a chunk for one dependency', { codeSplitting: { groups: [{ name: 'modern', test: /modern/ }] } }],
  ])('in a build by Vite with %s', async (_, output) => {
    await byVite([exactMath()], 'main.js', output)
    expect(result()).toEqual(EXACT)
  })

  it('in a build by Rolldown', async () => {
    await by(rolldown, [exactMath()], 'main.js')
    expect(result()).toEqual(EXACT)
  })

  it.each(['first', 'last'])('in a build by Rollup, with the plugin %s', async (place) => {
    const plugins = [exactMath(), nodeResolve(), commonjs()]
    await by(rollup, place === 'first' ? plugins : plugins.reverse(), 'main.js')
    expect(result()).toEqual(EXACT)
  })

  it('but not without the plugin', async () => {
    await byVite([], 'main.js')
    expect(enginesOwn()).toEqual([true, true, true, true, true])
  })

  it('in the bundle of a worker, which Vite builds apart', async () => {
    consumer.write('parent.js', "new Worker(new URL('./worker.js', import.meta.url))")
    consumer.write('worker.js', `const sin = Math.sin\nconsole.log(JSON.stringify(${PROBE}))`)
    await byVite([exactMath()], 'parent.js')
    const worker = readdirSync(at('dist/assets')).find((name) => /^worker.*\.js$/.test(name))
    expect(JSON.parse(consumer.node(`dist/assets/${worker}`))).toEqual(EXACT[0])
  })
})

const chromium = process.env.ENGINE_CHROMIUM ?? 'chromium'

describe.skipIf(spawnSync(chromium, ['--version']).status !== 0)("Vite's dev server", () => {
  async function serve(options, warnings = []) {
    const server = { host: '127.0.0.1', port: 0, watch: null }
    let listener
    const report = new Promise((resolve) => {
      listener = (request, response) =>
        text(request)
          .then(resolve)
          .then(() => response.end())
    })
    const reporter = { name: 'reporter', configureServer: (vite) => void vite.middlewares.use('/report', listener) }
    const vite = await createServer({ ...viteConfig([exactMath(options), reporter], warnings), server })
    try {
      await vite.listen()
      return JSON.parse(await visitInChromium(chromium, vite.resolvedUrls.local[0], at('profile'), 60_000, report))
    } finally {
      await vite.close()
    }
  }

  it('serves exact code, and pre-bundles again when the options change', async () => {
    const warnings = []
    expect(await serve({}, warnings)).toEqual(EXACT)
    expect(readdirSync(at('node_modules/.vite/deps'))).toEqual(expect.arrayContaining(['classic.js', 'modern.js']))
    expect(warnings.join()).toMatch(/modern.index\.js, this may not replay:\s+Math\.random is not seeded/)
    expect(warnings.join()).not.toContain('client.mjs')
    expect((await serve({ exclude: /modern/ })).map(([isNative]) => isNative)).toEqual([
      false,
      true,
      false,
      false,
      false,
    ])
  })
})

it.each([
  [{ exclude: '**/node_modules/classic/**' }, [false, false, true, true, false]],
  [{ include: [/modern/, /late/], exclude: /late/ }, [true, false, true, true, true]],
])('obeys %o', async (options, expected) => {
  await byVite([exactMath(options)], 'main.js')
  expect(enginesOwn()).toEqual(expected)
})

it('lists what it could not make exact', async () => {
  const warnings = []
  await byVite([exactMath()], 'main.js', {}, warnings)
  expect(warnings.join()).toMatch(/modern.index\.js, this may not replay:\s+Math\.random is not seeded/)
  const outside = await by(rollup, [exactMath({ exclude: /classic/ })], 'main.js', { external: ['modern', 'classic'] })
  expect(outside).toEqual([expect.stringMatching(/outside the bundle, and not rewritten: modern$/)])
})

it.each([
  ['Vite', (input) => byVite([exactMath()], input)],
  ['Rolldown', (input) => by(rolldown, [exactMath()], input)],
])('keeps the source map of TypeScript right in %s', async (_, bundle) => {
  const line = 'export const y = (Math.sin(x) as number) ** x, z: unknown = new Error(String(y)).stack'
  consumer.write('throws.ts', `interface A {}\nconst x: number = process.argv.length\n${line}\nconsole.log(z)`)
  await bundle('throws.ts')
  const [, column] = /throws\.ts:3:(\d+)/.exec(consumer.node('--enable-source-maps', 'dist/main.js'))
  // A minifier may drop `new`.
  expect(line.slice(column - 1)).toMatch(/^(new )?Error\(/)
})

it('bundles only the functions that are used, by CommonJS too', async () => {
  consumer.write('node_modules/classic/small.js', 'module.exports = Math.hypot(process.pid, 2 ** 32)')
  await byVite([exactMath()], 'node_modules/classic/small.js')
  expect(readFileSync(at('dist/main.js'), 'utf8').length).toBeLessThan(6000)
})

it.each([
  [{ includes: 'src' }, 'exactMath: a parameter name must be one of include, exclude, got "includes"'],
  [{ exclude: [1] }, 'exactMath: exclude must be a glob, a regular expression or an array of them, got 1'],
])('refuses %o', (options, message) => {
  expect(() => exactMath(options)).toThrow(message)
})

it('names the peers that are missing', () => {
  const bare = createConsumer(['rollup'])
  try {
    bare.write('a.js', 'Math.sin(1)')
    bare.write(
      'build.js',
      "import { rollup } from 'rollup'\nimport { exactMath } from 'samedice/plugin'\nawait rollup({ input: 'a.js', plugins: [exactMath()] })",
    )
    expect(() => bare.node('build.js')).toThrow(`npm install -D ${PEERS.join(' ')}`)
  } finally {
    bare.remove()
  }
})

it('has a type that each bundler takes', () => {
  const imports = ['vite', 'rollup', 'rolldown'].map(
    (name) => `export const ${name}: import('${name}').Plugin = exactMath()`,
  )
  consumer.write('types.ts', ["import { exactMath } from 'samedice/plugin'", ...imports].join('\n'))
  const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext']
  expect(consumer.node(join(root, 'node_modules/typescript/bin/tsc'), ...options, 'types.ts')).toBe('')
})

describe('the catapult example', () => {
  const folder = 'node_modules/samedice/examples/catapult'
  const vite = (...args) => consumer.node('node_modules/vite/bin/vite.js', 'build', 'catapult', ...args)
  beforeAll(() => consumer.node('-e', `fs.cpSync('${folder}', 'catapult', { recursive: true })`))

  it('builds its page', () => expect(vite()).toContain('index.html'))

  it('has a referee that accepts a true record and refuses a false one', () => {
    vite('--ssr', 'referee.js')
    const referee = (checksum) => {
      consumer.write('record.json', JSON.stringify({ seed: 'level-7', shots: { 10: { x: 10, y: 5 } }, checksum }))
      return spawnSync(process.execPath, [at('catapult/dist/referee.js'), at('record.json')], { encoding: 'utf8' })
    }
    const { status, stdout } = referee('0')
    expect(status).toBe(1)
    const [, blocks, checksum] = /(\d+) blocks down, checksum (\w+)/.exec(stdout)
    // Three stand on the ground from the start.
    expect(Number(blocks)).toBeGreaterThan(3)
    expect(referee(checksum).status).toBe(0)
    expect(readFileSync(at('catapult/dist/referee.js'), 'utf8')).not.toMatch(/from ["']planck|= Math\.sin\b/)
  })
})
