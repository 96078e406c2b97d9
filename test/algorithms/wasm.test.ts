import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { algorithmByName } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'
import * as W from '../../src/wasm/index.js'
import { CHUNK } from '../../src/wasm/kernel.js'

// The expected words come from the JavaScript engines, which other tests hold to their authors' vectors.

const root = fileURLToPath(new URL('../..', import.meta.url))
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i)
const bytesOf = (words) => Buffer.from(words.buffer, words.byteOffset, words.byteLength)
const codeOf = async (name) => (await import(`../../src/wasm/compiled/${name}.ts`)).code
const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false, logLevel: 'error' }).outputFiles[0]
    .text

/** The lengths at which the two engines, started from `words`, differ in outputs, in state, or in what they spare. */
function differences(algorithm, words, lengths) {
  const run = ({ engine }, length) => {
    const both = new Int32Array(engine.size + length + 6).fill(7)
    both.set(words)
    engine.generate(both, both, engine.size + 3, engine.size + 3 + length)
    return bytesOf(both)
  }
  return lengths.filter((length) => !run(algorithm, length).equals(run(algorithmByName(algorithm.name), length)))
}

describe.each(W.algorithms.map((algorithm) => [algorithm.name, algorithm]))('%s', (name, algorithm) => {
  const plain = algorithmByName(name)
  const { blockSize } = plain.engine

  test('runs in WebAssembly, from a module under 4 KiB', async () => {
    expect(W[name]).toBe(algorithm)
    expect([algorithm.accelerated, W.isAccelerated(algorithm), W.isAccelerated(plain)]).toEqual([true, true, false])
    expect((await codeOf(name)).length / 2).toBeLessThan(4096)
    const generate = vi.spyOn(plain.engine, 'generate')
    R.thaw(R.seed(1, algorithm)).fill(new Uint32Array(10_000), R.uint32)
    expect(generate).not.toHaveBeenCalled()
    generate.mockRestore()
  })

  test('the engine agrees at every length and offset, and across chunks', () => {
    const lengths = [...range(0, 140), ...range(CHUNK - 17, CHUNK + 17), 2 * CHUNK, 3 * CHUNK + 1]
    for (const offset of range(0, 16)) {
      expect(differences(algorithm, R.discard(R.seed(offset, plain), offset).toWords(), lengths)).toEqual([])
    }
  })

  test('fills of every length agree from the start, the middle and the end of a block', () => {
    const lengths = [...range(0, 2 * blockSize + 20), ...range(blockSize + CHUNK - 4, blockSize + CHUNK + 4)]
    // Draws move within a block, and `discard` moves the block against the algorithm's own.
    for (const [skipped, drawn] of [
      [0, 0],
      [1, 1],
      [6, 101],
      [15, blockSize - 1],
      [3, blockSize],
    ]) {
      const [stream, start] = [plain, algorithm].map((each) => R.discard(R.seed(2, each), skipped))
      const single = R.thaw(stream)
      const expected = Uint32Array.from({ length: drawn + lengths.at(-1) + 1 }, () => single.uint32()).subarray(drawn)
      const wrong = lengths.filter((length) => {
        const g = R.thaw(start)
        for (let i = 0; i < drawn; i++) g.uint32()
        const words = g.fill(new Uint32Array(length + 1).subarray(1), R.uint32)
        return !bytesOf(words).equals(bytesOf(expected.subarray(0, length))) || g.uint32() !== expected[length]
      })
      expect(wrong).toEqual([])
    }
  })

  test('states are equal and encode alike, and keep their implementation', () => {
    const key = range(1, { philox4x32: 2, pcg32: 4 }[name] ?? 8)
    const statesOf = (each) => {
      const start = R.seed('alike', each)
      const g = R.thaw(start)
      g.fill(new Float64Array(5001), R.float)
      return [start, g.freeze(), R.jump(start), each.step(start)[1], each.referenceSeed(key), ...R.split(start)]
    }
    const expected = statesOf(plain)
    for (const [i, state] of statesOf(algorithm).entries()) {
      expect(state.algorithm).toBe(algorithm)
      expect(R.equals(state, expected[i])).toBe(true)
      expect(R.encode(state)).toBe(R.encode(expected[i]))
      expect(R.decode(R.encode(expected[i]), W.algorithms).algorithm).toBe(algorithm)
    }
    expect(() => algorithm.referenceSeed([])).toThrow(`${name}.referenceSeed: seed must be`)
  })
})

test.each([
  ['chacha20', 8, 2, 16],
  ['philox4x32', 2, 4, 4],
])('the counter of %s carries through each of its words, in every lane', (name, counter, size, perBlock) => {
  for (const full of range(1, size)) {
    for (const blocksLeft of [...range(1, 18), ...range(CHUNK / perBlock - 1, CHUNK / perBlock + 2)]) {
      for (const index of [0, perBlock - 1]) {
        const words = R.seed(3, W[name]).toWords()
        words.fill(5, counter, counter + size).fill(-1, counter, counter + full)
        words[counter] = -blocksLeft
        words[counter + size] = index
        expect(differences(W[name], words, [64, 65, 256, CHUNK, CHUNK + 100])).toEqual([])
      }
    }
  }
})

test.each(['pcg32', 'pcg64'])('%s carries at the extremes of its state and increment', (name) => {
  const g = R.thaw(R.seed(4))
  const { engine } = W[name]
  for (let i = 0; i < 500; i++) {
    const words = Int32Array.from({ length: engine.size }, () => [0, 1, -1, -0x80000000][g.int(0, 3)])
    engine.repair(words)
    expect(differences(W[name], words, [64, 67])).toEqual([])
  }
})

describe('loading', () => {
  afterEach(() => vi.unstubAllGlobals())
  const words = (algorithm) => R.thaw(R.seed(5, algorithm)).fill(new Uint32Array(3000), R.uint32)

  test.each([true, false])('compiles on first need and only once; compilation allowed: %s', async (allowed) => {
    const { Module, Instance, CompileError } = WebAssembly
    let attempts = 0
    function Counted(bytes) {
      attempts++
      if (!allowed) throw new CompileError('refused')
      return new Module(bytes)
    }
    vi.stubGlobal('WebAssembly', { Module: Counted, Instance })
    vi.resetModules()
    const { algorithms } = await import('../../src/wasm/index.js')
    for (const [i, algorithm] of algorithms.entries()) {
      expect(attempts).toBe(i)
      expect(words(algorithm)).toEqual(words(algorithmByName(algorithm.name)))
      expect(algorithm.accelerated).toBe(allowed)
      expect(attempts).toBe(i + 1)
    }
  })

  test('a process without WebAssembly gives the same words', () => {
    const input = bundle(`
      import { algorithms } from './src/wasm/index.ts'
      import { seed, thaw, uint32 } from './src/index.ts'
      const words = (algorithm) => [...thaw(seed(5, algorithm)).fill(new Uint32Array(3000), uint32)]
      console.log(JSON.stringify(algorithms.map((algorithm) => [words(algorithm), algorithm.accelerated])))`)
    const { stdout, stderr, status } = spawnSync(process.execPath, ['--jitless', '-'], { input, encoding: 'utf8' })
    expect(status, stderr).toBe(0)
    expect(JSON.parse(stdout)).toEqual(W.algorithms.map((algorithm) => [[...words(algorithm)], false]))
  })
})

test('a bundle holds only the module that it uses', async () => {
  const text = bundle("import { pcg32 } from './src/wasm/index.ts'; console.log(pcg32)")
  for (const { name } of W.algorithms) expect(text.includes(await codeOf(name)), name).toBe(name === 'pcg32')
})

test('isAccelerated refuses what is no algorithm', () => {
  expect(() => W.isAccelerated('pcg32' as never)).toThrow(/^isAccelerated: algorithm must be an Algorithm/)
})

test('the embedded modules are what their sources compile to', { timeout: 120_000 }, () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/build-wasm.js', '--check'], { cwd: root })
  expect(status, String(stderr)).toBe(0)
})
