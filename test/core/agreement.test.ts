// `run`, `draw`, `fill` and `stream` give the same values and final state, at lengths that reach every bulk path.
import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import { MAX_RUN } from '../../src/core/state/registers.js'
import * as R from '../../src/index.js'
import { allCases } from '../support/cases.js'
import { everyAlgorithm } from '../values/subjects.js'

const hasBulkPath = ([, random]) => random.fillRun !== undefined || random.fillFrom !== undefined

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
  const edges = algorithm === R.seed(0).algorithm ? [64, 128, MAX_RUN, 2 * MAX_RUN + 1] : [128]
  const around = (lengths) => _.sortBy(lengths.flatMap((length) => [length - 1, length, length + 1]))

  test('every sampler with a bulk path agrees on both sides of its thresholds', () => {
    for (const [title, random] of allCases.filter(hasBulkPath)) {
      expect(disagreements(random, start, around(edges)), title).toEqual([])
    }
    expect(disagreements(R.uint32, start, around([64, block + 5, 2 * block + 5, 20_000]))).toEqual([])
  })
})

test('a fault that lies only in a long run is found', () => {
  const faulty = Object.assign(R.int(1, 6), {
    fillRun(source, target, start, end) {
      const reached = Object.getPrototypeOf(this).fillRun.call(this, source, target, start, end)
      if (start > MAX_RUN && reached > start) target[start] = 7
      return reached
    },
  })
  expect(disagreements(faulty, R.seed(1), [9, 128])).toEqual([])
  expect(disagreements(faulty, R.seed(1), [2 * MAX_RUN])).not.toEqual([])
})
