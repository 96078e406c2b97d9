import * as R from '../../src/index.js'
import * as S from '../../src/space/index.js'

const pairs = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]))

/** The values of a drawn noise function, at a drawn point within ±`reach` and at the whole numbers below it. */
const probe = (noise, reach) =>
  R.tuple(noise, R.array(R.floatBetween(-reach, reach), 4)).map(([f, at]) => [f(...at), f(...at.map(Math.floor))])

const noiseCases = ['noise2D', 'noise3D', 'noise4D'].flatMap((name) => [
  [name, probe(S[name](), 100)],
  [`${name}, octaves`, probe(S[name]({ frequency: 0.03, octaves: 3 }), 1e4)],
  [`${name}, far`, probe(S[name]({ frequency: 3 }), 2147483648)],
  [`${name}, at the end of its reach`, probe(S[name]({ octaves: 2 }), 2e15)],
])

const periodOf = (name, ...lengths) => lengths.slice(0, Number(name.slice(-2, -1)))

const layeredCases = ['noise2D', 'noise3D', 'noise4D'].flatMap((name) => [
  [`${name}, persistence and lacunarity`, probe(S[name]({ octaves: 3, persistence: 0.7, lacunarity: 1.9 }), 100)],
  [`${name}, tiled`, probe(S[name]({ frequency: 0.3, octaves: 2, period: periodOf(name, 16, 7.3, 2, 40) }), 100)],
  [`${name}, tiled and far`, probe(S[name]({ octaves: 2, period: periodOf(name, 1e11, Infinity, 5, 0.1) }), 3e15)],
])

const cellularCases = ['cellular2D', 'cellular3D'].flatMap((name) => [
  [name, probe(S[name]({ frequency: 0.3 }), 100)],
  [`${name}, tiled`, probe(S[name]({ period: periodOf(name, 16, 7.3, 1) }), 100)],
  [`${name}, far`, probe(S[name](), 1e10)],
])

const white = (reach) =>
  R.tuple(S.whiteNoise, R.array(R.int(-reach, reach), 4)).map(([f, at]) => [f(at[0], at[1]), f(...at)])

/** One `Random` for each code path of samedice/space. */
export const spaceCases = {
  ...Object.fromEntries([1, 2, 3, 5].map((n) => [`direction(${n})`, S.direction(n)])),
  ...Object.fromEntries([1, 2, 3, 4].map((n) => [`inBall(${n})`, S.inBall(n)])),
  rotation: S.rotation,
  'inPolygon, concave': S.inPolygon(pairs(0, 0, 3, 1.1, 7, 0, 6, 5, 4.2, 2, 2, 5, 0, 5)),
  'inPolygon, with a hole': S.inPolygon(pairs(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 2, 1, 1)),
  'inPolygon, sliver': S.inPolygon(pairs(0.1, 0.1, 1e6, 1e6, 7.3, 7.300000001)),
  poissonDisc: S.poissonDisc({ size: [4, 3], radius: 1 }),
  'poissonDisc, thin': S.poissonDisc({ size: [0.001, 2], radius: 0.3 }),
  ...Object.fromEntries([...noiseCases, ...layeredCases, ...cellularCases]),
  whiteNoise: white(1000),
  'whiteNoise, far': white(1e15),
}
