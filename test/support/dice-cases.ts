import * as D from '../../src/dist/index.js'

/** One roll for each code path of the `dice` sampler. */
export const diceCases = {
  'dice, one dropped': D.dice('4d6kh3+2'),
  'dice, one kept, less a plain pool': D.dice('2d20kl1-2d4*3'),
  'dice, sorted': D.dice('5d8kh2'),
  // Cases with one name before the comma share a count of points, which is in the names of their engine hashes.
  'tabled dice, exploding': D.dice('3d6!'),
  'tabled dice, rerolled, exploding and dropped': D.dice('3d6r2!dl1'),
  'tabled dice, compounding, over one rerolled once': D.dice('2d6!!kh1*10/d4ro<2'),
}
