import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer, typeCheck } from './consumer.js'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(['tsx'])
  consumer.write('values.txt', 'ms\n1\n2\n6\n')
})
afterAll(() => consumer?.remove())

it.each([
  ['read.mjs', "import { loadEmpirical } from 'samedice/data'"],
  ['read.cjs', "const { loadEmpirical } = require('samedice/data')"],
])('reads a path from %s', (name, header) => {
  consumer.write(name, `${header}\nloadEmpirical('values.txt').then((d) => console.log(String(d.stats.mean)))`)
  expect(consumer.node(name)).toBe('3\n')
})

it('bundles for a browser with nothing from Node', async () => {
  const program = "console.log(String((await loadEmpirical(new Blob(['1\\n5']))).stats.mean))"
  consumer.write('page.js', `import { loadEmpirical } from 'samedice/data'\n${program}`)
  const { outputFiles } = await build({
    entryPoints: [join(consumer.folder, 'page.js')],
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
  })
  expect(outputFiles[0].text).not.toMatch(/node:|\bBuffer\b|\bprocess\.|\brequire\(/)
  consumer.write('bundle.js', outputFiles[0].text)
  expect(consumer.node('bundle.js')).toBe('3\n')
})

it.each(['node16', 'bundler'] as const)('has types that need neither DOM nor Node (%s)', (resolution) => {
  const use = "export const mean: number = (await loadEmpirical('a.csv', { column: 1, bins: 5 })).stats.mean"
  consumer.write('use.ts', `import { loadEmpirical } from 'samedice/data'\n${use}`)
  typeCheck(consumer, resolution, ['use.ts'])
})

it('turns the messy example file into simulated response times', () => {
  for (const name of ['response-times.ts', 'response-times.csv']) consumer.copy(`examples/${name}`, name)
  const output = consumer.node('--import', 'tsx', 'response-times.ts')
  expect(output).toContain('Header, line 4: Endpoint;Time (ms);Note')
  expect(output).toContain('Rows left out as missing: 2')
  // From Python's statistics module, on the values before they were written to the file.
  expect(output).toContain('Read 38 times: 43.7 to 1204.5 ms, mean 116.0')
  const simulated =
    output
      .match(/^Simulated: (.*)$/m)?.[1]
      .split(' ')
      .map(Number) ?? []
  expect(simulated).toHaveLength(10)
  expect(simulated.every((time) => time >= 43.7 && time <= 1204.5)).toBe(true)
  expect(consumer.node('--import', 'tsx', 'response-times.ts')).toBe(output)
})
