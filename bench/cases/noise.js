import { load, ours } from '../contenders.js'

const POINTS = 65_536

/** The coordinates of each point, four apiece. A map is read in rows, 16 points to a cell; particles lie anywhere. */
const LAYOUTS = {
  'along rows': (n, axis) => [n & 255, n >> 8, 5, 9][axis] / 16,
  scattered: (n, axis) => 1000 * Math.sin((4 * n + axis) ** 2),
}

const CALLS = {
  2: (noise, at, n) => noise(at[n], at[n + 1]),
  3: (noise, at, n) => noise(at[n], at[n + 1], at[n + 2]),
  4: (noise, at, n) => noise(at[n], at[n + 1], at[n + 2], at[n + 3]),
}

function visit(noise, dimensions, coordinate) {
  const at = Float64Array.from({ length: 4 * POINTS }, (_, i) => coordinate(i >> 2, i & 3))
  const call = CALLS[dimensions]
  return () => {
    let sum = 0
    for (let n = 0; n < at.length; n += 4) sum += call(noise, at, n)
    return sum
  }
}

/** Our function from `make(space)`. */
const drawn = (make, use) => ours(async ({ g }) => use(g.draw(make(await load('samedice/space')))))

async function simplex(dimensions) {
  const create = (await import('simplex-noise'))[`createNoise${dimensions}D`]
  return create((await import('d3-random')).randomLcg(42))
}

async function fastNoise(type, setUp = () => {}) {
  const { default: FastNoiseLite } = await import('fastnoise-lite')
  const noise = new FastNoiseLite(42)
  noise.SetFrequency(1)
  noise.SetNoiseType(FastNoiseLite.NoiseType[type])
  setUp(noise, FastNoiseLite)
  return noise
}

const callerOf = (noise, dimensions) =>
  dimensions === 2 ? (x, y) => noise.GetNoise(x, y) : (x, y, z) => noise.GetNoise(x, y, z)

/** A row for each number of dimensions and each layout. `describe` gets the function that times a noise. */
const rows = (dimensionCounts, describe) =>
  dimensionCounts.flatMap((dimensions) =>
    Object.entries(LAYOUTS).map(([layout, coordinate]) => {
      const row = describe(dimensions, (noise) => visit(noise, dimensions, coordinate))
      return { ...row, name: `${row.name}, ${layout}`, per: POINTS }
    }),
  )

const gradient = rows([2, 3, 4], (n, time) => ({
  name: `noise${n}D`,
  ours: drawn((space) => space[`noise${n}D`](), time),
  peers: { 'simplex-noise': async () => time(await simplex(n)) },
}))

// Neither peer takes a period. The usual way round that is to walk a circle in two coordinates for each axis that tiles.
// Four coordinates allow that for both axes of a plane, or for one axis of a solid.
const PERIOD = 16
const [TURN, RADIUS] = [(2 * Math.PI) / PERIOD, PERIOD / (2 * Math.PI)]
const [cos, sin] = [(x) => RADIUS * Math.cos(TURN * x), (x) => RADIUS * Math.sin(TURN * x)]
const CIRCLED = {
  2: (noise) => (x, y) => noise(cos(x), sin(x), cos(y), sin(y)),
  3: (noise) => (x, y, z) => noise(cos(x), sin(x), y, z),
}

const tiled = rows([2, 3, 4], (n, time) => ({
  name: `tiled noise${n}D`,
  ...(CIRCLED[n] ? { against: 'simplex-noise on circles' } : { target: null }),
  ours: drawn((space) => space[`noise${n}D`]({ period: new Array(n).fill(PERIOD) }), time),
  peers: {
    ...(CIRCLED[n] && { 'simplex-noise on circles': async () => time(CIRCLED[n](await simplex(4))) }),
    'simplex-noise, not tiled': async () => time(await simplex(n)),
  },
}))

// The peer gives one number a call, so each side gives the second distance less the first.
const cellular = rows([2, 3], (n, time) => ({
  name: `cellular${n}D`,
  ours: drawn(
    (space) => space[`cellular${n}D`](),
    (noise) =>
      time((x, y, z) => {
        const { distance, second } = noise(x, y, z)
        return second - distance
      }),
  ),
  peers: {
    async 'fastnoise-lite'() {
      const noise = await fastNoise('Cellular', (noise, { CellularDistanceFunction, CellularReturnType }) => {
        noise.SetCellularDistanceFunction(CellularDistanceFunction.Euclidean)
        noise.SetCellularReturnType(CellularReturnType.Distance2Sub)
      })
      return time(callerOf(noise, n))
    },
  },
}))

/** Reads a map of 64 by 64 tiles. */
const tiles = (valueAt) => () => {
  let sum = 0
  for (let y = 0; y < 64; y++) for (let x = 0; x < 64; x++) sum += valueAt(x, y)
  return sum
}

/** The kind of hash that games write for themselves: one word of state, and two rounds of mixing. */
function shortHash(x, y) {
  let hash = Math.imul(x, 0x2c1b3c6d) ^ Math.imul(y, 0x297a2d39) ^ 42
  hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b7)
  hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b7)
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32
}

const whiteRow = (name, target, peers, use = tiles) => ({
  name: `whiteNoise${name}`,
  per: 64 * 64,
  target,
  ours: drawn((space) => space.whiteNoise, use),
  peers,
})

const white = [
  whiteRow('(x, y) against derive', 10, {
    derive: ours(({ R, state }) => tiles((x, y) => R.evaluate(R.float, R.derive(state, x, y)))),
  }),
  whiteRow(
    '(x, y, z, w) against derive',
    10,
    { derive: ours(({ R, state }) => tiles((x, y) => R.evaluate(R.float, R.derive(state, x, y, x + y, 9)))) },
    (noise) => tiles((x, y) => noise(x, y, x + y, 9)),
  ),
  // At whole coordinates, value noise is the hash of a corner.
  whiteRow('(x, y)', 1, { 'fastnoise-lite': async () => tiles(callerOf(await fastNoise('Value'), 2)) }),
  whiteRow('(x, y) against a short hash', null, { 'a 32-bit hash': async () => tiles(shortHash) }),
]

export default [...gradient, ...tiled, ...cellular, ...white]
