import * as D from '../../src/dist/index.js'

/** One roll for each code path of the `dice` sampler. */
export const diceCases = {
  'dice, one dropped': D.dice('4d6kh3+2'),
  'dice, one kept, less a plain pool': D.dice('2d20kl1-2d4*3'),
  'dice, sorted': D.dice('5d8kh2'),
}
