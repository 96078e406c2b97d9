import { Writable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { algorithms } from '../../src/algorithms/index.js'
import { streamIo } from '../../src/cli/io.js'
import { run } from '../../src/cli/run.js'
import * as R from '../../src/index.js'
import { cli } from './cli.js'

it.each(algorithms)('bytes writes the words of $name, low byte first, and cuts the last', async (algorithm) => {
  const generator = R.thaw(R.seed(42, algorithm))
  const expected = Buffer.alloc(70_004)
  for (let at = 0; at < expected.length; at += 4) expected.writeUInt32LE(generator.uint32(), at)
  const { raw } = await cli(`bytes --seed 42 --algorithm ${algorithm.name} --count 70001`)
  expect(raw.equals(expected.subarray(0, 70_001))).toBe(true)
})

it('bytes writes to a terminal only with a count', async () => {
  expect(await cli('bytes', true)).toMatchObject({ code: 2, out: '', notes: [expect.stringContaining('--count')] })
  expect((await cli('bytes --count 3', true)).raw).toHaveLength(3)
})

/** Runs against a reader that never takes the first chunk, and then fails with `code`. */
async function stalled(line: string, code: string) {
  let finish = (_: Error): void => {}
  let errors = ''
  const out = new Writable({
    write(_chunk, _encoding, done) {
      finish = done
    },
  })
  const err = new Writable({
    write(chunk, _encoding, done) {
      errors += chunk
      done()
    },
  })
  const exit = run(`${line} --seed 1`.split(' '), streamIo(out, err))
  for (let turn = 0; turn < 20; turn++) await setImmediate()
  const held = out.writableLength
  finish(Object.assign(new Error(`write\n${code}`), { code, syscall: 'write' }))
  return { held, exit: await exit, errors }
}

it.each(['bytes', ...['lines', 'json', 'csv'].map((format) => `sample normal --count 1e15 --format ${format}`)])(
  '%s waits for a slow reader, and ends quietly when it leaves',
  async (line) => {
    const { held, ...end } = await stalled(line, 'EPIPE')
    expect(held).toBeGreaterThan(0)
    expect(held).toBeLessThanOrEqual(65_536)
    expect(end).toEqual({ exit: 0, errors: '' })
  },
)

it('reports any other failed write in one line, with exit code 1', async () => {
  expect(await stalled('bytes', 'ENOSPC')).toMatchObject({ exit: 1, errors: 'samedice: write ENOSPC\n' })
})
