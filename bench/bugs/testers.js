// Each tester's own generators under common names, so that a bug states its input once, with the same bounds for all.
import * as hegel from '@hegeldev/hegel'
import * as gs from '@hegeldev/hegel/generators'
import * as fc from 'fast-check'
import * as R from 'samedice'
import { explore } from 'samedice/fast-check'
import * as I from 'samedice/inputs'
import { check } from 'samedice/test'

const RUNS = 100
const ASCII = String.fromCharCode(...Array.from({ length: 128 }, (_, i) => i))

// Each tester's `finds` tells whether `shows` holds for some case within `runs`. The test assumes `keeps`, and targets
// `score`. `include` names the code under test.

const failsInFastCheck = (arbitraries, shows, seed, { runs = RUNS, keeps } = {}) => {
  const property = fc.property(...arbitraries, (...values) => {
    if (keeps !== undefined) fc.pre(keeps(...values))
    return !shows(...values)
  })
  const { failed, errorInstance } = fc.check(property, { seed, numRuns: runs, endOnFailure: true })
  // It fails with no error if it gives up after too many discards.
  if (errorInstance && !/returning false/.test(errorInstance.message)) throw errorInstance
  return failed && errorInstance !== null
}

const withExplore = {
  int: R.int,
  bigInt: R.bigInt,
  boolean: R.boolean,
  double: (min, max) => I.double({ min, max }),
  pick: R.pick,
  oneOf: R.oneOf,
  optional: R.optional,
  tuple: R.tuple,
  list: (item, max = 10) => R.list(item, { max }),
  bytes: (max) => R.int(0, max).flatMap(R.bytes),
  text: (max = 10) => I.text({ max }),
  ascii: (max = 10) => I.text({ max, alphabet: ASCII }),
  letters: (alphabet, max) => I.text({ max, alphabet }),
  matching: I.matching,
  date: (from, to) => I.date({ min: Date.UTC(from, 0), max: Date.UTC(to + 1, 0) - 1 }),
  dictionary: (keys, values) => I.dictionary(keys, values, { max: 10 }),
  tree: (leaf, extend, maxDepth) => R.recursive(leaf, extend, { maxDepth }),
  json: () => I.json(),
  finds: (inputs, shows, seed, options) => failsInFastCheck(inputs.map(explore), shows, seed, options),
}

const withCheck = (isGuided) => ({
  ...withExplore,
  finds(inputs, shows, seed, { runs = RUNS, keeps, score, include } = {}) {
    let found = false
    // The body never fails, since shrinking is not wanted here.
    const body = (t) => {
      if (found) return
      const values = inputs.map((input) => t.draw(input))
      if (keeps !== undefined) t.assume(keeps(...values))
      if (score !== undefined) t.target(score(...values))
      found = shows(...values)
    }
    try {
      check(body, { seed, runs, saved: false, guide: isGuided && { include } })
    } catch (error) {
      if (!error.message.includes('too many discards')) throw error
    }
    return found
  },
})

// Without `size: 'max'` fast-check would stop at 10 items, whatever the bound.
const upTo = (maxLength) => ({ maxLength, size: 'max' })

const fastCheck = {
  int: (min, max) => fc.integer({ min, max }),
  bigInt: (min, max) => fc.bigInt({ min, max }),
  boolean: fc.boolean(),
  double: (min, max) => (min === undefined ? fc.double() : fc.double({ min, max, noNaN: true })),
  pick: (items) => fc.constantFrom(...items),
  oneOf: fc.oneof,
  optional: (value) => fc.option(value, { nil: undefined }),
  tuple: fc.tuple,
  list: (item, max = 10) => fc.array(item, upTo(max)),
  bytes: (max) => fc.uint8Array(upTo(max)),
  text: (max = 10) => fc.string({ unit: 'binary', ...upTo(max) }),
  ascii: (max = 10) => fc.string({ unit: 'binary-ascii', ...upTo(max) }),
  letters: (alphabet, max) => fc.string({ unit: fc.constantFrom(...alphabet), ...upTo(max) }),
  matching: fc.stringMatching,
  date: (from, to) =>
    fc.date({ min: new Date(Date.UTC(from, 0)), max: new Date(Date.UTC(to + 1, 0) - 1), noInvalidDate: true }),
  dictionary: (keys, values) => fc.dictionary(keys, values, { maxKeys: 10 }),
  tree: (leaf, extend, maxDepth) =>
    fc.letrec((tie) => ({ tree: fc.oneof({ maxDepth }, leaf, extend(tie('tree'))) })).tree,
  json: () => fc.jsonValue(),
  finds: failsInFastCheck,
}

const integers = (minValue, maxValue) => gs.integers({ minValue, maxValue })

const hegelKit = {
  int: integers,
  bigInt: (minValue, maxValue) => gs.bigIntegers({ minValue, maxValue }),
  boolean: gs.booleans(),
  double: (minValue, maxValue) => gs.floats({ minValue, maxValue }),
  pick: gs.sampledFrom,
  oneOf: gs.oneOf,
  optional: (value) => gs.optional(value).map((x) => x ?? undefined),
  tuple: gs.tuples,
  list: (item, maxSize = 10) => gs.arrays(item, { maxSize }),
  bytes: (maxSize) => gs.binary({ maxSize }),
  text: (maxSize = 10) => gs.text({ maxSize }),
  ascii: (maxSize = 10) => gs.text({ maxSize, codec: 'ascii' }),
  letters: (alphabet, maxSize) => gs.text({ maxSize, alphabet }),
  matching: (regex) => gs.fromRegex(regex.source, { fullmatch: true }),
  // Hegel's dates take no bounds. Drawn by fields, they meet more of the calendar's edges than as one number.
  date: (from, to) =>
    gs.composite((tc) => {
      const [year, month] = [tc.draw(integers(from, to)), tc.draw(integers(0, 11))]
      const day = tc.draw(integers(1, new Date(Date.UTC(year, month + 1, 0)).getUTCDate()))
      return new Date(Date.UTC(year, month, day) + tc.draw(integers(0, 86_399_999)))
    }),
  dictionary: (keys, values) => gs.maps(keys, values, { maxSize: 10 }).map(Object.fromEntries),
  tree: (leaf, extend, maxDepth) => gs.recursive(leaf, extend, { maxDepth }),
  json: () =>
    gs.recursive(
      gs.oneOf(gs.none(), gs.booleans(), gs.floats({ allowNan: false, allowInfinity: false }), gs.text()),
      (child) => gs.oneOf(gs.arrays(child), gs.maps(gs.text(), child).map(Object.fromEntries)),
    ),
  finds(inputs, shows, seed, { runs = RUNS, keeps, score } = {}) {
    let tried = 0
    let found = false
    const settings = {
      seed,
      testCases: runs,
      phases: [hegel.Phase.Generate, hegel.Phase.Target],
      database: hegel.Database.disabled,
      verbosity: hegel.Verbosity.Quiet,
      suppressHealthCheck: Object.values(hegel.HealthCheck),
    }
    hegel.test((tc) => {
      if (found) return
      const values = inputs.map((input) => tc.draw(input))
      if (keeps !== undefined) tc.assume(keeps(...values))
      if (score !== undefined) tc.target(score(...values))
      if (tried++ < runs && shows(...values)) found = true
    }, settings)
    return found
  },
}

export const testers = {
  check: withCheck(false),
  guided: withCheck(true),
  explore: withExplore,
  'fast-check': fastCheck,
  Hegel: hegelKit,
}
