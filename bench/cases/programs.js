// Whole programs. Each has one body for all contenders wherever their interfaces allow, and only the draws differ.
import { bare } from '../bare.js'
import { d3, lite, load, ours, pureRand, stdlib, thing } from '../contenders.js'

const mapSetUps = (peers, use) =>
  Object.fromEntries(Object.entries(peers).map(([name, setUp]) => [name, async () => use(await setUp())]))

const MONSTERS = Array.from({ length: 16 }, (_, i) => ({ x: 4 * i, y: 63 - 4 * i, health: 30 }))

/** A monster takes a step, and is hit on a d20 of 15 or more for 2d6. When it falls, a new one appears anywhere. */
function act({ x, y, health }, int) {
  const left = int(1, 20) >= 15 ? health - int(1, 6) - int(1, 6) : health
  if (left <= 0) return { x: int(0, 63), y: int(0, 63), health: int(20, 40) }
  return { x: (x + int(-1, 1)) & 63, y: (y + int(-1, 1)) & 63, health: left }
}

/** `tick` makes a new world and leaves the old one as it was, so that a game can go back to it. */
function playing(random, tick) {
  let world = { random, monsters: MONSTERS }
  return () => {
    world = tick(world)
    return world.monsters[0].health
  }
}

// Every contender copies its state once a tick. That is faster than pure-rand's `purify`, which copies for each draw.
const game = {
  name: "a game's tick, 16 monsters",
  floors: bare((start) =>
    playing(start, (world) => {
      const random = world.random.copy()
      const int = (min, max) => random.int(min, max)
      return { monsters: world.monsters.map((monster) => act(monster, int)), random }
    }),
  ),
  lite: lite(({ g, clone, int: draw }) =>
    playing(g, (world) => {
      const random = clone(world.random)
      const int = (min, max) => draw(random, min, max)
      return { monsters: world.monsters.map((monster) => act(monster, int)), random }
    }),
  ),
  ours: ours(({ R, state }) =>
    playing(state, (world) => {
      const g = R.thaw(world.random)
      const int = (min, max) => g.int(min, max)
      return { monsters: world.monsters.map((monster) => act(monster, int)), random: g.freeze() }
    }),
  ),
  peers: {
    ...pureRand(({ rng, uniformInt }) =>
      playing(rng, (world) => {
        const random = world.random.clone()
        const int = (min, max) => uniformInt(random, min, max)
        return { monsters: world.monsters.map((monster) => act(monster, int)), random }
      }),
    ),
    ...thing(({ rng }) =>
      playing(rng, (world) => {
        const random = world.random.copy()
        const int = (min, max) => random.minmaxInt(min, max + 1)
        return { monsters: world.monsters.map((monster) => act(monster, int)), random }
      }),
    ),
  },
}

// An Asian call: it pays what the year's mean price is above the strike. The rate is 5% and the volatility 20%.
const [PATHS, DAYS, SPOT, STRIKE] = [100, 252, 100, 100]
const DRIFT = (0.05 - 0.2 ** 2 / 2) / DAYS
const SD = 0.2 / Math.sqrt(DAYS)

/** `sumOfPath` gives the sum of one path's daily prices. */
const pricing = (sumOfPath) => () => {
  let payoffs = 0
  for (let path = 0; path < PATHS; path++) payoffs += Math.max(sumOfPath() / DAYS - STRIKE, 0)
  return (Math.exp(-0.05) * payoffs) / PATHS
}

const option = {
  name: 'a Monte Carlo price, 100 paths of 252 normals',
  ours: ours(({ D, g }) => {
    const [returns, daily] = [new Float64Array(DAYS), D.normal({ mean: DRIFT, sd: SD })]
    return pricing(() => {
      g.fill(returns, daily)
      let sum = 0
      for (let day = 0, price = SPOT; day < DAYS; day++) {
        price *= Math.exp(returns[day])
        sum += price
      }
      return sum
    })
  }),
  peers: mapSetUps(
    { ...d3('randomNormal'), ...stdlib('improved-ziggurat'), ...thing(({ rng, normal }) => normal(rng)) },
    (normal) =>
      pricing(() => {
        let sum = 0
        for (let day = 0, price = SPOT; day < DAYS; day++) {
          price *= Math.exp(DRIFT + SD * normal())
          sum += price
        }
        return sum
      }),
  ),
}

const [SIZE, RESAMPLES] = [1000, 200]
const DATA = Float64Array.from({ length: SIZE }, (_, i) => Math.sqrt(i))

/** The width of the 95% interval of the mean. `sumOfResample` gives the sum of the resample with that number. */
const bootstrapping = (sumOfResample) => () => {
  const means = new Float64Array(RESAMPLES)
  for (let i = 0; i < RESAMPLES; i++) means[i] = sumOfResample(i) / SIZE
  means.sort()
  return means[0.975 * RESAMPLES] - means[0.025 * RESAMPLES]
}

const resampling = (indices) =>
  bootstrapping((resample) => {
    let sum = 0
    for (let i = resample * SIZE, end = i + SIZE; i < end; i++) sum += DATA[indices[i]]
    return sum
  })

const bootstrap = {
  name: 'a bootstrap, 200 resamples of 1,000',
  floors: {
    'indices ready': ours(({ R, g }) => resampling(g.fill(new Int32Array(RESAMPLES * SIZE), R.int(0, SIZE - 1)))),
  },
  // All the indices come from one fill, as in NumPy. No peer has a bulk draw, so they use each index as it comes.
  ours: ours(async ({ R, state }) => {
    const g = (await load('samedice/wasm')).thaw(state)
    const [indices, index] = [new Int32Array(RESAMPLES * SIZE), R.int(0, SIZE - 1)]
    const interval = resampling(indices)
    return () => {
      g.fill(indices, index)
      return interval()
    }
  }),
  peers: mapSetUps(
    {
      ...pureRand(
        ({ rng, uniformInt }) =>
          () =>
            uniformInt(rng, 0, SIZE - 1),
      ),
      ...thing(
        ({ rng }) =>
          () =>
            rng.minmaxInt(0, SIZE),
      ),
      ...d3('randomInt', SIZE),
    },
    (index) =>
      bootstrapping(() => {
        let sum = 0
        for (let i = 0; i < SIZE; i++) sum += DATA[index()]
        return sum
      }),
  ),
}

export default [game, option, bootstrap].map((row) => ({ ...row, target: 2 }))
