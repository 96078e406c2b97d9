// Generated failures over whole numbers from 0 to 10^9, most of them with no single boundary. A rule is `fails(x)`, and
// perhaps `keeps(x)`, without which the case is discarded. Its least failure is found by counting up from `from`, below
// which nothing fails. `g` is a generator of samedice.

export const MAX = 1e9

/** From `min` to `max`, with each number of digits about equally likely. */
const anyScale = (g, min, max) => Math.min(g.int(min, min * 2 ** g.int(1, Math.ceil(Math.log2(max / min)))), max)
const anyThreshold = (g) => anyScale(g, 10, 1e8)

function threshold(g) {
  const from = anyThreshold(g)
  return { text: `x >= ${from}`, from, fails: (x) => x >= from }
}

function remainder(g, most = 500) {
  const m = anyScale(g, 2, most)
  const r = g.int(1, m - 1)
  return { text: `x % ${m} === ${r}`, from: 0, fails: (x) => x % m === r }
}

function band(g) {
  const m = g.int(0, 1) === 0 ? anyScale(g, 10, 100_000) : 10 ** g.int(1, 5)
  const least = m - anyScale(g, Math.ceil(m / 100), m >> 1)
  return { text: `x % ${m} >= ${least}`, from: 0, fails: (x) => x % m >= least }
}

function unaligned(g) {
  const m = g.int(0, 1) === 0 ? 2 ** g.int(1, 12) : g.int(2, 100)
  return { text: `x % ${m} !== 0`, from: 0, fails: (x) => x % m !== 0 }
}

function mask(g, count = g.int(1, 5)) {
  const bit = () => 1 << g.int(0, 19)
  let bits = 0
  for (let i = 0; i < count; i++) bits |= bit()
  const set = (bits & g.uint32()) | (bits & -bits)
  return { text: `(x & ${bits}) === ${set}`, from: 0, fails: (x) => (x & bits) === set }
}

function window(g) {
  const from = g.int(1000, 0.9 * MAX)
  const to = from + anyScale(g, MAX / 200, MAX / 10)
  return { text: `${from} <= x && x <= ${to}`, from, fails: (x) => x >= from && x <= to }
}

const both = (a, b) => ({
  text: `${a.text} && ${b.text}`,
  from: Math.max(a.from, b.from),
  fails: (x) => a.fails(x) && b.fails(x),
})

const either = (a, b) => ({
  text: `(${a.text}) || (${b.text})`,
  from: Math.min(a.from, b.from),
  fails: (x) => a.fails(x) || b.fails(x),
})

const assuming = (kept, rule) => ({ ...rule, text: `assume(${kept.text}); ${rule.text}`, keeps: kept.fails })

const anyRule = (g) => [threshold, (g) => remainder(g, 8), unaligned, (g) => mask(g, 2)][g.int(0, 3)](g)

/** Each kind makes the rules of one problem, one for each number. A case fails if all its numbers do. */
const kinds = {
  'a threshold': (g) => [threshold(g)],
  'a remainder': (g) => [remainder(g)],
  'a band of remainders': (g) => [band(g)],
  'a bit mask': (g) => [mask(g)],
  'a window': (g) => [window(g)],
  'either of two windows': (g) => [either(window(g), window(g))],
  'a threshold, and not aligned': (g) => [both(threshold(g), unaligned(g))],
  'a threshold and a remainder': (g) => [both(threshold(g), remainder(g, 100))],
  'a threshold and a band': (g) => [both(threshold(g), band(g))],
  'a threshold and a mask': (g) => [both(threshold(g), mask(g))],
  'a window and a remainder': (g) => [both(window(g), remainder(g, 4))],
  'a threshold or a remainder': (g) => [either(threshold(g), remainder(g))],
  'a threshold, with discards': (g) => [assuming(remainder(g, 8), threshold(g))],
  'a band, with discards': (g) => [assuming(unaligned(g), band(g))],
  'three numbers, each with a rule': (g) => [anyRule(g), anyRule(g), anyRule(g)],
}

function leastOf({ from, fails, keeps = () => true }) {
  for (let x = from; x < from + 4e6; x++) if (keeps(x) && fails(x)) return x
  return undefined
}

/** For each kind, a function that makes a problem that has a failure. */
export const scattered = Object.fromEntries(
  Object.entries(kinds).map(([name, rulesOf]) => {
    const make = (g) => {
      const rules = rulesOf(g)
      const least = rules.map(leastOf)
      if (least.includes(undefined)) return make(g)
      return {
        text: rules.map((rule) => rule.text).join(', and '),
        least,
        keeps: (xs) => rules.every((rule, i) => rule.keeps?.(xs[i]) ?? true),
        holds: (xs) => !rules.every((rule, i) => rule.fails(xs[i])),
      }
    }
    return [name, make]
  }),
)
