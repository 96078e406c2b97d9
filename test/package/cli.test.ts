import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { gamma } from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { type Consumer, createConsumer, root } from './consumer.js'

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
let consumer: Consumer
let bin: string
beforeAll(() => {
  consumer = createConsumer()
  bin = join(consumer.folder, 'node_modules/samedice', manifest.bin.samedice)
})
afterAll(() => consumer?.remove())

const samedice = (line: string) => spawnSync(process.execPath, [bin, ...line.split(' ')], { encoding: 'utf8' })

it.skipIf(process.platform === 'win32')('runs as a program and knows its version', () => {
  expect(spawnSync(bin, ['--version'], { encoding: 'utf8' }).stdout).toBe(`${manifest.version}\n`)
})

it('has no CommonJS copy', () => {
  expect(existsSync(join(consumer.folder, 'node_modules/samedice/lib/cjs/cli'))).toBe(false)
})

it("prints the library's values", () => {
  const stdout = `${R.evaluate(R.array(gamma({ shape: 2 }), 3), R.seed(42)).join('\n')}\n`
  expect(samedice('sample gamma --shape 2 --seed 42 --count 3')).toMatchObject({ status: 0, stdout, stderr: '' })
})

it('prints its help', () => {
  expect(samedice('sample --help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage/), stderr: '' })
})

it('gives a mistake one line and exit code 2', () => {
  const stderr = 'samedice: unknown distribution "gama"; did you mean gamma?\n'
  expect(samedice('sample gama')).toMatchObject({ status: 2, stdout: '', stderr })
})

it.each(['bytes', 'sample normal --count 1e15 --format json'])('%s ends quietly on a closed pipe', async (line) => {
  const child = spawn(process.execPath, [bin, ...line.split(' '), '--seed', '1'], { timeout: 60_000 })
  let stderr = ''
  child.stderr.on('data', (chunk) => {
    stderr += chunk
  })
  child.stdout.once('data', () => child.stdout.destroy())
  const [status] = await once(child, 'close')
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
})
