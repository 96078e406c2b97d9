import type { Algorithm } from '../core/state/engine.js'
import { arc4 } from './arc4.js'
import { numpyPcg64 } from './numpy-pcg64.js'
import { sfc32 } from './sfc32.js'
import { lcg48Spare, mt19937Spare, well19937cSpare } from './spare.js'

/** The algorithms that `decode` knows and `algorithms` does not list. */
export const unlisted = (): Algorithm[] => [
  numpyPcg64,
  lcg48Spare.algorithm,
  mt19937Spare.algorithm,
  well19937cSpare.algorithm,
  sfc32,
  arc4,
]
