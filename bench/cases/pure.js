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

export default [
  { name: 'pure step', against: 'pure-rand', ours: ours(ourStep), peers: pureRand(purifiedStep) },
  {
    name: 'pure step, Mersenne Twister',
    target: 10,
    against: 'pure-rand',
    ours: ours(ourStep, 'mt19937'),
    peers: pureRand(purifiedStep, ['mersenne']),
  },
  {
    name: 'pure program: a die, then that many d20',
    target: 3,
    against: 'fp-ts',
    ours: ours(ourDice),
    peers: pureRand(stateMonadDice, undefined, 'fp-ts State, pure-rand'),
  },
]
