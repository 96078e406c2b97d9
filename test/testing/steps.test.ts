import { expect, it } from 'vitest'
import * as R from '../../src/index.js'
import { codeOf, failing, quietCheck, rejecting, seeds } from './support.js'

const stepsOf = (error) => codeOf(error).split('\n')

/** The fewest moves from state 0 to each state, by a breadth-first search. */
function distancesOf(table) {
  const distances = new Map([[0, 0]])
  for (const [state, distance] of distances) {
    for (const next of table[state]) if (!distances.has(next)) distances.set(next, distance + 1)
  }
  return distances
}

it('reaches the farthest state of generated machines in the fewest steps, nine times in ten', () => {
  let fewest = 0
  for (const seed of seeds(100)) {
    const table = R.evaluate(R.array(R.array(R.int(0, 7), 3), 8), R.seed(seed))
    const [goal, distance] = [...distancesOf(table)].at(-1)
    const body = (t) => {
      let state = 0
      const rules = Object.fromEntries(['a', 'b', 'c'].map((name, i) => [name, () => (state = table[state][i])]))
      t.steps(rules, { invariant: () => state !== goal })
    }
    const steps = stepsOf(failing(body, { seed, runs: 2000 })).filter((line) => !line.startsWith('//'))
    expect(steps.reduce((state, step) => table[state]['abc'.indexOf(step[0])], 0)).toBe(goal)
    if (steps.length === distance) fewest++
  }
  expect(fewest).toBeGreaterThanOrEqual(90)
})

it('merges steps whose amounts add up', () => {
  const body = (t) => {
    let balance = 0
    const amount = R.int(1, 100)
    t.steps(
      { deposit: (t) => (balance += t.draw(amount)), withdraw: (t) => (balance -= t.draw(amount)) },
      { invariant: () => balance < 250 },
    )
  }
  for (const seed of seeds(20)) {
    expect(stepsOf(failing(body, { seed }))).toEqual(['deposit(50)', 'deposit(100)', 'deposit(100)'])
  }
})

it('deletes a step on whose item later steps do not rest', async () => {
  const body = async (t) => {
    const files = []
    const anyFile = (t) => {
      t.assume(files.length > 0)
      return files[t.draw(R.int(0, files.length - 1), 'file')]
    }
    await t.steps({
      open: async () => files.push({ writes: 0, isOpen: true }),
      write: async (t) => anyFile(t).writes++,
      close(t) {
        const file = anyFile(t)
        if (!file.isOpen && file.writes > 0) throw new Error('flushed twice')
        file.isOpen = false
      },
    })
  }
  for (const seed of seeds(20)) {
    const steps = stepsOf(await rejecting(body, { seed }))
    expect(steps).toEqual(['open()', 'write({ file: 0 })', 'close({ file: 0 })', 'close({ file: 0 })'])
  }
})

it('keeps to max, and checks the invariant before the first step and after each that is not skipped', () => {
  const logs = new Set()
  const report = quietCheck((t) => {
    let log = ''
    t.steps({ run: () => (log += 'r'), skip: (t) => t.assume(false) }, { max: 2, invariant: () => (log += 'i') })
    logs.add(log)
  })
  expect([...logs].sort()).toEqual(['i', 'iri', 'iriri'])
  expect(report).toMatchObject({ runs: 1 + 2 + 4, discarded: 0, exhaustive: true })
})

it('discards the case for an assumption in the invariant', () => {
  const body = (t) => t.steps({ run() {} }, { invariant: (t) => t.assume(false) })
  expect(failing(body).message).toContain('too many discards')
})

it('fails for a rule that gives false, and shows its notes and the draws around the series', () => {
  const body = (t) => {
    const limit = t.draw(R.int(1, 9), 'limit')
    t.steps({
      'add one'(t) {
        t.note(`up to ${limit}`)
        return t.draw(R.int(0, 99)) < t.draw(R.int(5, 9), 'most')
      },
    })
  }
  const error = failing(body)
  expect(stepsOf(error)).toEqual(['const limit = 1', "rules['add one'](5, /* most */ 5)", '  // up to 1'])
  expect(error.cause.message).toBe('the rule add one gave false')
})

it('refuses a body that does not wait for its steps', () => {
  const body = (t) => void t.steps({ async run() {} })
  expect(() => quietCheck(body)).toThrow(/await or return t.steps/)
})

it.each([
  [[[]], /rules must be an object of named functions/],
  [[{}], /the number of rules must be at least 1/],
  [[{ a: 1 }], /rule a must be a function/],
  [[{ a() {} }, { max: -1 }], /max must be a whole number/],
  [[{ a() {} }, { invariants() {} }], /must be one of max, invariant/],
])('refuses the arguments %j', (args, message) => {
  expect(() => quietCheck((t) => t.steps(...args))).toThrow(message)
})
