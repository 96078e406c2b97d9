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

export default [2, 3, 4].flatMap((dimensions) =>
  Object.entries(LAYOUTS).map(([layout, coordinate]) => ({
    name: `noise${dimensions}D, ${layout}`,
    per: POINTS,
    ours: ours(async ({ g }) => {
      const space = await load('samedice/space')
      return visit(g.draw(space[`noise${dimensions}D`]()), dimensions, coordinate)
    }),
    peers: {
      'simplex-noise': async () => {
        const create = (await import('simplex-noise'))[`createNoise${dimensions}D`]
        return visit(create((await import('d3-random')).randomLcg(42)), dimensions, coordinate)
      },
    },
  })),
)
