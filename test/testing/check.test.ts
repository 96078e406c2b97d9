import assert from 'node:assert'
import { afterEach, describe, expect, it, vi } from 'vitest'
import * as R from '../../src/index.js'
import { toMathRandom } from '../../src/interop/adapters/index.js'
import { check, forAll } from '../../src/testing/node.js'
import { allCases } from '../support/cases.js'
import { errorOf, failing, quietCheck, quietForAll, rejecting, seeds, valuesOf } from './support.js'

const n = R.int(0, 1e9)
const tick = () => new Promise((resolve) => setImmediate(resolve))

function casesOf(options, random = n) {
  const drawn = []
  forAll(random, (x) => drawn.push(x), { saved: false, ...options })
  return drawn
}

afterEach(() => vi.unstubAllEnvs())

describe('a passing check', () => {
  it('gives its report at once, or as a promise if the body is async', async () => {
    const report = { runs: 100, discarded: 0, exhaustive: false, seed: 1, labels: {}, failures: [] }
    expect(quietCheck((t) => t.draw(n))).toEqual(report)
    await expect(quietCheck(async (t) => t.draw(n))).resolves.toEqual(report)
    await expect(quietForAll(n, () => tick())).resolves.toEqual(report)
  })

  it('tries the same cases for a seed, and tells a seed of its own choosing', () => {
    expect(casesOf({ seed: 'a' })).toEqual(casesOf({ seed: 'a' }))
    expect(casesOf({ seed: 'a' })).not.toEqual(casesOf({ seed: 'b' }))
    const drawn = []
    const { seed } = forAll(n, (x) => drawn.push(x), { saved: false })
    expect(casesOf({ seed })).toEqual(drawn)
  })

  it('takes its defaults from the environment', () => {
    vi.stubEnv('SAMEDICE_SEED', '42')
    vi.stubEnv('SAMEDICE_RUNS', '7')
    expect(casesOf({})).toEqual(casesOf({ seed: 42, runs: 7 }))
    expect(quietForAll(n, () => true, { runs: 3 })).toMatchObject({ runs: 3, seed: 1 })
    vi.stubEnv('SAMEDICE_RUNS', 'many')
    expect(() => casesOf({})).toThrow(/^forAll: SAMEDICE_RUNS must be a whole number .* got "many"/)
  })

  it('counts each label once a case, and no discarded case', () => {
    const counts = { even: 0, all: 0, discarded: 0 }
    const report = quietCheck(({ draw, label, assume }) => {
      const x = draw(n)
      label('__proto__')
      label('__proto__')
      if (x % 3 === 0) counts.discarded++
      assume(x % 3 !== 0)
      counts.all++
      if (x % 2 === 0) label('even')
      if (x % 2 === 0) counts.even++
    })
    expect(Object.entries(report.labels)).toEqual([
      ['__proto__', 100],
      ['even', counts.even],
    ])
    expect([report.runs, report.discarded]).toEqual([counts.all, counts.discarded])
  })

  it('ends a loop of draws that steering alone would keep going', () => {
    const loop = (t) => {
      while (t.draw(R.boolean)) t.draw(n)
    }
    expect(quietCheck(loop, { runs: 1000 }).runs).toBe(1000)
  })

  it('passes over an edge on which a Random refuses to go on', () => {
    const below = R.float.flatMap((x) => R.floatBetween(0, x))
    expect(quietForAll(below, (x) => x < 1).runs).toBe(100)
  })
})

describe('a failure', () => {
  it('is thrown with the report, and with the error of the least case as its cause', () => {
    const error = failing((t) => {
      const items = t.draw(R.list(n, { min: 1 }))
      const item = t.draw(R.pick(items))
      if (item >= 500) throw new RangeError(`${item} is too large`)
    })
    expect(error.cause).toEqual(new RangeError('500 is too large'))
    expect(error.report.failures).toEqual([{ values: [[500], 500], error: error.cause, replay: expect.any(String) }])
  })

  it.each([
    ['false', () => false, new Error('the test gave false')],
    ['a thrown string', raise('no'), 'no'],
    ['a thrown undefined', raise(undefined), undefined],
  ])('may be %s', (_name, body, error) => {
    expect(failing(body).report.failures).toEqual([{ values: [], error, replay: expect.any(String) }])
  })

  it('holds values as they were drawn, though the body writes to them', () => {
    const error = failing((t) => t.draw(R.list(R.struct({ x: n }), { min: 2 })).splice(0)[0].x++ < 0)
    expect(valuesOf(error)).toEqual([[[{ x: 0 }, { x: 0 }]]])
  })

  it('shrinks draws that must stay equal, also across awaits', async () => {
    const error = await rejecting(async (t) => {
      const a = t.draw(n)
      await tick()
      return a < 10 || a !== t.draw(n)
    })
    expect(valuesOf(error)).toEqual([[10, 10]])
  })

  it('is the same among concurrent checks as alone', async () => {
    const run = async (seed) => {
      const drawn = []
      const body = async (t) => {
        drawn.push(t.draw(n))
        await null
        drawn.push(t.draw(n))
        return drawn.at(-1) + drawn.at(-2) < 1e9
      }
      return [(await rejecting(body, { seed })).report, drawn]
    }
    expect(await Promise.all([run(1), run(2)])).toEqual([await run(1), await run(2)])
  })

  it('is told apart from one with another error', () => {
    for (const seed of seeds(10)) {
      const body = (t) => {
        const x = t.draw(n)
        if (x > 100 && x % 2 === 1) throw new Error(`${x}`)
        if (x > 5000) throw new Error(`${x}`)
      }
      expect(valuesOf(failing(body, { seed }))).toEqual([[101], [5002]])
    }
  })

  it('is told apart by the caller of a helper that throws', () => {
    function assertThat(condition) {
      if (!condition) throw new Error('no')
    }
    const body = (t) => {
      const x = t.draw(n)
      assertThat(x < 1e8)
      assertThat(x !== 0)
    }
    expect(valuesOf(failing(body))).toEqual([[0], [1e8]])
  })

  it('is flaky if the body does not repeat it', () => {
    let calls = 0
    const drawn = []
    const error = failing((t) => drawn.push(t.draw(n)) > 0 && ++calls !== 3)
    expect(error.message).toMatch(/^check: flaky failure on run 3 /)
    expect(valuesOf(error)).toEqual([[drawn[2]]])
    expect(failing((t) => t.draw(n) < 5).message).not.toContain('flaky')
  })

  it('ends in a report when the draws and outcomes of a body have nothing to do with its choices', () => {
    const shapes = [n, R.list(R.list(n)), R.int(0, 200), R.tuple(n, R.float), R.tuple(R.boolean, n)]
    for (const seed of seeds(100)) {
      const g = R.thaw(R.seed(seed))
      const body = (t) => {
        for (let i = g.int(1, 4); i > 0; i--) t.draw(shapes[g.int(0, 4)])
        return g.int(0, 1) === 0
      }
      expect(failing(body, { seed }).report.failures).toHaveLength(1)
    }
  })

  it('may be a Random that cannot be drawn', () => {
    const { cause } = failing((t) => t.draw(R.list(R.boolean, { min: 3, unique: true })))
    expect(cause.message).toContain('found only 2 of the 3')
  })
})

function raise(thrown) {
  return () => {
    throw thrown
  }
}

describe('generators', () => {
  it('t.generator shrinks with the case', () => {
    const body = (t) => {
      const [roll] = t.generator.fill(new Int32Array(2), R.int(1, 20))
      return t.generator.int(1, 100) < 50 || toMathRandom(t.generator)() < 0.5 || roll < 3
    }
    expect(valuesOf(failing(body))).toEqual([[3, 1, 50, 0.5]])
  })

  it('t.generator goes on as its frozen state does', () => {
    const body = ({ generator }) => R.thaw(generator.freeze()).uint32() === generator.uint32()
    expect(quietCheck(body).runs).toBe(100)
  })

  it('one that an async function keeps goes on drawing from the case', async () => {
    const late = R.fromGenerator(async (g) => {
      await null
      return g.int(0, 1000)
    })
    const [[, value]] = valuesOf(await rejecting(async (t) => (await t.draw(late)) < 900))
    expect(value).toBe(900)
  })
})

describe('a replay', () => {
  it('gives the value of every sampler and combinator again', () => {
    for (const [name, random] of allCases) {
      // Only one call fails, so that the case stays as it was drawn.
      let calls = 0
      const drawn = []
      const { report } = errorOf(() => quietForAll(random, (x) => drawn.push(x) > 0 && ++calls !== 1, { runs: 1 }))
      const again = []
      expect(quietForAll(random, (x) => again.push(x), { replay: report.failures[0].replay }).runs).toBe(1)
      expect(again, name).toEqual([drawn[0]])
    }
  })

  it('fails again on that case alone', () => {
    const body = (t) => t.draw(n, 'x') < 77
    const { replay } = failing(body).report.failures[0]
    const error = failing(body, { replay, seed: 5 })
    expect(error.report).toMatchObject({ runs: 1, failures: [{ values: [77], replay }] })
  })
})

describe('a check that proves too little fails', () => {
  it('for a label that is too rare', () => {
    const body = (t) => t.draw(R.int(1, 4)) > 1 || t.label('one')
    expect(quietCheck(body, { cover: { one: 0.25 } }).labels).toEqual({ one: 1 })
    expect(failing(body, { cover: { one: 0.3, two: 0.1 } }).message).toMatch(
      /1 of 4 cases had the label 'one'.*0 of 4.*'two'/,
    )
  })

  it.each([
    ['a large space', (t) => t.assume(t.draw(n) === 123_456_789)],
    ['a small space', (t) => t.assume(t.draw(R.boolean) === 2)],
    ['a body that catches the discard', (t) => assert.throws(() => t.assume(false))],
  ])('for too many discards, in %s', (_name, body) => {
    expect(failing(body).message).toContain('too many discards')
  })

  it.each([
    ['draws', (t) => t.draw(R.of(1))],
    ['parts', (t) => t.draw(R.array(n, 1000))],
  ])('for endless %s', (_name, draw) => {
    const body = (t) => {
      for (;;) draw(t)
    }
    expect(failing(body).message).toContain('the limit of 1000000 draws, or of 4000000 parts')
  })
})

it('climbs to a peak inside the ranges by t.target', () => {
  const body = (t) => {
    const distance = Math.abs(t.draw(n) - 412_345_678) + Math.abs(t.draw(n) - 777_000_123)
    t.target(-distance)
    return distance > 1000
  }
  for (const seed of seeds(5)) expect(failing(body, { seed, runs: 1000 }).report.failures).toHaveLength(1)
})

describe('bad use is refused', () => {
  it('a draw after the body has ended', () => {
    const kept = []
    quietCheck((t) => kept.push(t, t.generator, t.draw(R.fromGenerator((g) => g))))
    expect(() => kept[0].draw(n)).toThrow(/^t.draw: the test case has ended/)
    expect(() => kept[1].float()).toThrow(/^t.generator: the test case has ended/)
    expect(() => kept[2].float()).toThrow(/^a kept generator: the test case has ended/)
  })

  it.each([
    [() => check(n), /^check: body must be a function.*forAll/],
    [() => check(function* () {}), /^check: the test must be a plain or an async function/],
    [() => forAll(() => true), /^forAll: random must be a Random/],
    [() => forAll(n), /^forAll: property must be a function/],
    [() => check(() => {}, { numRuns: 5 }), /^check: a parameter name must be one of runs/],
    [() => check(() => {}, { runs: 0 }), /^check: runs must be/],
    [() => check(() => {}, { seed: Number.NaN }), /^check: seed must be/],
    [() => check(() => {}, { saved: true }), /^check: saved must be a folder or false/],
    [() => check(() => {}, { cover: { a: 50 } }), /^check: cover.a must be a number from 0 to 1/],
    [() => check(() => {}, { replay: '0:1:2' }), /^check: replay must be a token/],
    [() => quietCheck((t) => t.draw(5)), /t.draw: random must be a Random/],
    [() => quietCheck((t) => t.assume(() => false)), /t.assume: condition must be true or false/],
    [() => quietCheck((t) => t.target(Number.NaN)), /t.target: score must be a number/],
  ])('%s', (call, message) => {
    expect(call).toThrow(message)
  })
})
