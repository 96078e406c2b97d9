import * as M from '../../src/math/index.js'
import { argumentsOf, ranges } from '../math/rounded/arguments.js'
import { rowsOf } from '../math/rounded/reference.js'
import { slow } from '../math/rounded/slow.js'

const SPECIAL = [0, -0, 1, -1, 0.5, -0.5, 2, -3, 5e-324, -1.7976931348623157e308, Infinity, -Infinity, NaN]

/** The committed rows hold the ties, and with every 50th argument they test the engine's bigints. */
const rounded = (name) => (hash, g, count) => {
  for (const x of SPECIAL) for (const y of SPECIAL) hash.add(M[name](x, y))
  for (const kind of ['edges', 'close']) for (const { args } of rowsOf(name, kind)) hash.add(M[name](...args))
  for (let i = 0; i < count; i++) hash.add(M[name](...argumentsOf(name, g, i)))
  for (let i = 0; i < count / 50; i++) hash.add(slow[name](...argumentsOf(name, g, i)))
}

const EXACT = [
  'abs',
  'ceil',
  'clz32',
  'f16round',
  'floor',
  'fround',
  'imul',
  'max',
  'min',
  'round',
  'sign',
  'sqrt',
  'trunc',
]
/** Where rounding by floor(x + 1/2) goes wrong, and past 32 bits. */
const TRAPS = [0.49999999999999994, 4503599627370497, -4503599627370497, 2.5, -2.5, 4294967297, 1e21]

function exact(hash, g, count) {
  const pairs = [...SPECIAL, ...TRAPS].flatMap((x) => SPECIAL.map((y) => [x, y]))
  for (let i = 0; i < count / 10; i++) pairs.push(argumentsOf('atan2', g, i))
  for (const pair of pairs) hash.add([...EXACT.map((name) => M[name](...pair)), M.sumPrecise([...pair, 0.1])])
}

/** For each function of `samedice/math`, what feeds a hash about `count` of its values. */
export const roundedCases = { ...Object.fromEntries(Object.keys(ranges).map((name) => [name, rounded(name)])), exact }
