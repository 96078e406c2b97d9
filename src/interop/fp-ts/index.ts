export { of, type Random } from '../../core/random/random.js'
export { chainRec } from './chain-rec.js'
export { type Drawable, fromState, toIO, toState } from './conversions.js'
export { apS, bind, bindTo, Do, let_ as let } from './do-notation.js'
export {
  Applicative,
  Apply,
  Chain,
  ChainRec,
  Eq,
  Functor,
  getMonoid,
  getSemigroup,
  Monad,
  Pointed,
  URI,
} from './instances.js'
export { ap, chain, flatMap, flatten, map, sequenceArray, tap, traverseArray } from './pipeable.js'
export {
  type Checked,
  safe,
  safeArray,
  safeBigInt,
  safeBytes,
  safeDecode,
  safeFloatBetween,
  safeHex,
  safeInt,
  safePartition,
  safePermutation,
  safePick,
  safeSample,
  safeSeed,
  safeShuffle,
  safeString,
  safeWeighted,
  safeWeightedSample,
} from './safe.js'
