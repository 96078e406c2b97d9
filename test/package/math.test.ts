import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { blocks } from '../docs/pages.js'
import { createConsumer, root } from './consumer.js'

let consumer
beforeAll(() => {
  consumer = createConsumer()
})
afterAll(() => consumer?.remove())

describe('a bundle', () => {
  function bundle(expression) {
    consumer.write('page.js', `import * as Math from 'samedice/math'\nconsole.log(${expression})`)
    const entryPoints = [join(consumer.folder, 'page.js')]
    const [{ text }] = buildSync({ entryPoints, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
    consumer.write('bundle.js', text)
    return { size: gzipSync(text).length, output: consumer.node('bundle.js') }
  }

  test('of sin and cos takes under 6 KB gzipped', async ({ annotate }) => {
    const { size, output } = bundle('Math.sin(1e22), Math.cos(1)')
    await annotate(`${size} bytes`)
    expect(output).toBe('-0.8522008497671888 0.5403023058681398\n')
    expect(size).toBeLessThan(6000)
  })

  test.for([
    ['Math.abs(-Math.PI)', '3.141592653589793', 200],
    ['Math.hypot(3, 4)', '5', 2500],
    ['Math.exp(1)', '2.718281828459045', 6000],
    ['Math.log(2)', '0.6931471805599453', 6000],
    ['Math.atan2(1, 1)', '0.7853981633974483', 6000],
  ])('of %s leaves the other functions out', async ([expression, value, limit], { annotate }) => {
    const { size, output } = bundle(expression)
    await annotate(`${size} bytes`)
    expect(output).toBe(`${value}\n`)
    expect(size).toBeLessThan(limit)
  })
})

describe("the manual's Biome rule", () => {
  const INEXACT = [
    'export const a = Math.sin(1)',
    'export const { cos } = Math',
    'export const b = [1].map(Math.log)',
    'export const c = globalThis.Math.exp(1)',
    'export let d = a ** 2',
    'd **= 2',
  ]

  /** The lines of a file at which Biome complains. */
  function lint(path, lines) {
    const blockOf = (kind) => blocks.find(({ page, language }) => page === 'docs/math.md' && language === kind).code
    consumer.write('biome.json', blockOf('json'))
    consumer.write('inexact.grit', blockOf('text'))
    consumer.write(path, lines.join('\n'))
    const command = [join(root, 'node_modules/@biomejs/biome/bin/biome'), 'lint', '--reporter=github', path]
    const { status, stdout } = spawnSync(process.execPath, command, { cwd: consumer.folder, encoding: 'utf8' })
    return { status, lines: [...stdout.matchAll(/,line=(\d+)/g)].map(([, line]) => Number(line)).sort() }
  }

  test("refuses each way to the engine's functions", () => {
    expect(lint('src/simulation/wrong.ts', INEXACT)).toEqual({ status: 1, lines: [1, 2, 3, 4, 5, 6] })
  })

  test('accepts samedice/math, and code outside the simulation', () => {
    const right = ["import * as Math from 'samedice/math'", 'export const a = 2 * Math.pow(Math.sin(1), 2)']
    expect(lint('src/simulation/right.ts', right)).toEqual({ status: 0, lines: [] })
    expect(lint('src/drawing.ts', INEXACT)).toEqual({ status: 0, lines: [] })
  })
})
