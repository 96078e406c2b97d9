import { bare } from '../bare.js'
import { ours, pureRand } from '../contenders.js'

/** Threads a state through `advance`, which gives `[number, state]`. */
function threaded(advance, start) {
  let state = start
  return () => {
    const result = advance(state)
    state = result[1]
    return result[0]
  }
}

function sum(values) {
  let total = 0
  for (let i = 0; i < values.length; i++) total += values[i]
  return total
}

const ourStep = ({ R, state }) => threaded(R.step, state)
const purifiedStep = ({ rng, purify }) =>
  threaded(
    purify((copy) => copy.next()),
    rng,
  )

function ourDice({ R, state }) {
  const d20 = R.int(1, 20)
  const program = R.int(1, 6)
    .flatMap((count) => R.array(d20, count))
    .map(sum)
  return threaded((from) => R.run(program, from), state)
}

async function stateMonadDice({ rng, purify, uniformInt }) {
  const S = await import('fp-ts/lib/State.js')
  const d6 = purify((copy) => uniformInt(copy, 1, 6))
  const d20 = purify((copy) => uniformInt(copy, 1, 20))
  const rolls = S.flatMap(d6, (count) => S.sequenceArray(new Array(count).fill(d20)))
  return threaded(S.map(sum)(rolls), rng)
}

const ourRoll = ({ R, state }) => {
  const die = R.int(1, 6)
  return threaded((from) => R.run(die, from), state)
}

function purifiedRoll({ rng, purify, uniformInt }) {
  const pureInt = purify(uniformInt)
  return threaded((from) => pureInt(from, 1, 6), rng)
}

function ourGen({ R, state }) {
  const [d6, d20] = [R.int(1, 6), R.int(1, 20)]
  const program = R.gen(function* () {
    const a = yield* d6
    const b = yield* d20
    return a + b + (yield* d6)
  })
  return threaded((from) => R.run(program, from), state)
}

async function stateMonadDo({ rng, purify, uniformInt }) {
  const S = await import('fp-ts/lib/State.js')
  const { pipe } = await import('fp-ts/lib/function.js')
  const d6 = purify((copy) => uniformInt(copy, 1, 6))
  const d20 = purify((copy) => uniformInt(copy, 1, 20))
  const program = pipe(
    d6,
    S.bindTo('a'),
    S.bind('b', () => d20),
    S.bind('c', () => d6),
    S.map(({ a, b, c }) => a + b + c),
  )
  return threaded(program, rng)
}

/** A bare draw that copies the state first. */
const copying = (draw) =>
  bare((start) =>
    threaded((from) => {
      const g = from.copy()
      return [draw(g), g]
    }, start),
  )

function bareDice(g) {
  const rolls = new Array(g.int(1, 6))
  for (let i = 0; i < rolls.length; i++) rolls[i] = g.int(1, 20)
  return sum(rolls)
}

export default [
  {
    name: 'pure run of int(1, 6)',
    floors: copying((g) => g.int(1, 6)),
    against: 'pure-rand',
    ours: ours(ourRoll),
    peers: pureRand(purifiedRoll),
  },
  {
    name: 'gen: three dice',
    ours: ours(ourGen),
    peers: pureRand(stateMonadDo, undefined, 'fp-ts do notation, pure-rand'),
  },
  {
    name: 'pure step',
    floors: copying((g) => g.next() >>> 0),
    against: 'pure-rand',
    ours: ours(ourStep),
    peers: pureRand(purifiedStep),
  },
  {
    name: 'pure step, Mersenne Twister',
    target: 10,
    against: 'pure-rand',
    ours: ours(ourStep, 'mt19937'),
    peers: pureRand(purifiedStep, ['mersenne']),
  },
  {
    name: 'pure program: a die, then that many d20',
    floors: copying(bareDice),
    target: 3,
    against: 'fp-ts',
    ours: ours(ourDice),
    peers: pureRand(stateMonadDice, undefined, 'fp-ts State, pure-rand'),
  },
]
