// `run`, `draw`, `fill`, `array` and `stream` give the same values and final state, at lengths that reach every bulk path.
import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import { LONG } from '../../src/core/collections/numbers.js'
import { hasBulkPath } from '../../src/core/random/fill.js'
import { MIN_BULK } from '../../src/core/random/sequence.js'
import { MAX_RUN } from '../../src/core/state/registers.js'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { java, numpy } from '../../src/interop/compat/index.js'
import { secureGenerator } from '../../src/io/entropy/index.js'
import { allCases } from '../support/cases.js'
import { everyAlgorithm } from '../values/subjects.js'

/** The paths that differ from repeated `run`, for each of `lengths`, which ascend. */
function disagreements(random, start, lengths) {
  const states = [start]
  const values = Array.from({ length: lengths.at(-1) }, (_, i) => {
    const [value, next] = R.run(random, states[i])
    states.push(next)
    return value
  })
  const isNumeric = values.every((value) => typeof value === 'number')
  const targets = [Array, ...(isNumeric ? [Float64Array] : []), ...(random === R.uint32 ? [Uint32Array] : [])]
  const faults = []
  const compare = (path, drawn, g) => {
    const sameValues = drawn.every(
      (value, i) => Object.is(value, values[i]) || (!isNumeric && _.isEqual(value, values[i])),
    )
    if (!sameValues || (g && !R.equals(g.freeze(), states[drawn.length]))) faults.push(`${path} of ${drawn.length}`)
  }
  const [drawer, stream] = [R.thaw(start), R.stream(random, start)[Symbol.iterator]()]
  compare(
    'draw',
    values.map(() => drawer.draw(random)),
    drawer,
  )
  compare(
    'stream',
    values.map(() => stream.next().value),
  )
  for (const length of lengths) {
    const repeater = R.thaw(start)
    compare('array', repeater.draw(R.array(random, length)), repeater)
    for (const Target of targets) {
      const g = R.thaw(start)
      // A copy has set up no table yet, so a long fill has to.
      compare(
        `fill of ${Target.name}`,
        [...g.fill(new Target(length), random === R.uint32 ? random : _.clone(random))],
        g,
      )
    }
  }
  return faults
}

describe.each(everyAlgorithm)('%s', (name, algorithm) => {
  const block = algorithm.engine.blockSize
  const start = R.run(R.array(R.uint32, Math.max(block - 5, 1)), R.seed(name, algorithm))[1]

  test('every sampler agrees on short runs across the end of a block', () => {
    for (const [title, random] of allCases) expect(disagreements(random, start, [0, 1, 9]), title).toEqual([])
  })

  // Words go in bulk from 64 on, and past a whole block straight to the engine. Counts set up a table at 128. The default
  // algorithm's loops stop every MAX_RUN values.
  // Any other's stop at the end of a block, which `start` meets inside a value of two words.
  const edges = algorithm === R.seed(0).algorithm ? [MIN_BULK, 64, 128, MAX_RUN, 2 * MAX_RUN + 1] : [MIN_BULK, 128]
  const around = (lengths) => _.sortBy(lengths.flatMap((length) => [length - 1, length, length + 1]))

  test('every sampler with a bulk path agrees on both sides of its thresholds', () => {
    for (const [title, random] of allCases.filter(([, random]) => hasBulkPath(random))) {
      expect(disagreements(random, start, around(edges)), title).toEqual([])
    }
    expect(disagreements(R.uint32, start, around([64, block + 5, 2 * block + 5, 20_000]))).toEqual([])
  })

  test('runs agree across whole blocks, from an odd and an even word', () => {
    const lengths = around([2, 5, (block >> 1) + 3, block + 5, 2 * block + 5])
    for (const random of [R.float, R.int(1, 6), R.int(0, 3e9), R.int(0, 2 ** 32 - 1), D.normal(), D.exponential()]) {
      for (const from of [start, R.step(start)[1]]) expect(disagreements(random, from, lengths)).toEqual([])
    }
  })

  test('single draws, fills and freezes may follow each other in any order', () => {
    const g = R.thaw(start)
    let state = start
    const expected = (random, length) =>
      Array.from({ length }, () => {
        const [value, next] = R.run(random, state)
        state = next
        return value
      })
    const kept = []
    for (const next of [R.float, R.uint32, null, R.int(1, 6), null]) {
      const singles = 2 * block + 7
      expect(Array.from({ length: singles }, () => g.uint32())).toEqual(expected(R.uint32, singles))
      if (next === null) kept.push([g.freeze(), R.encode(state)])
      else {
        const target = new (next === R.uint32 ? Uint32Array : Float64Array)(block + 70)
        expect([...g.fill(target, next)]).toEqual(expected(next, target.length))
      }
    }
    g.fill(new Array(2 * block), R.uint32)
    for (const [frozen, text] of kept) expect(R.encode(frozen)).toBe(text)
  })
})

test('an array agrees on both sides of the length from which it grows from its first value', () => {
  for (const length of [LONG, LONG + 1]) {
    const [values, end] = R.run(R.array(R.float, length), R.seed(1))
    const g = R.thaw(R.seed(1))
    expect(values).toHaveLength(length)
    expect(values.findIndex((value) => value !== g.float())).toBe(-1)
    expect(R.equals(end, g.freeze())).toBe(true)
  }
})

test('a secure generator, which has no block to read, fills and repeats as it draws', () => {
  const secure = () => {
    const g = R.thaw(R.seed(1))
    return secureGenerator((bytes) => g.fill(bytes, R.int(0, 255)))
  }
  for (const random of [R.float, R.int(1, 6), D.normal(), D.uniformInt({ min: 1, max: 6 })]) {
    const g = secure()
    const values = Array.from({ length: 4 * MIN_BULK }, () => g.draw(random))
    expect(secure().fill(new Array(values.length), random)).toEqual(values)
    expect(secure().draw(R.array(random, values.length))).toEqual(values)
  }
})

test('a fault that lies only in a long run is found', () => {
  const runs = R.float.runs()
  const fillRun = (source, target, start, end) => {
    const reached = runs.fillRun(source, target, start, end)
    if (start > MAX_RUN && reached > start) target[start] = 7
    return reached
  }
  const faulty = Object.assign(_.clone(R.float), { runs: () => ({ fillRun }) })
  expect(disagreements(faulty, R.seed(1), [9, 128])).toEqual([])
  expect(disagreements(faulty, R.seed(1), [2 * MAX_RUN])).not.toEqual([])
})

test.each([
  ['a kept half that a 64-bit draw has passed by', R.run(R.tuple(R.uint32, numpy.random()), numpy.seed(1))[1]],
  ['a spare normal', R.run(java.nextGaussian(), java.seed(1))[1]],
])('runs agree from a state with %s', (_title, start) => {
  for (const random of [R.float, R.int(1, 6), D.normal()]) {
    expect(disagreements(random, start, [1, 2, 3, 127, 128, 129, 255, 256, 257, 600])).toEqual([])
  }
})
