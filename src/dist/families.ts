// Written by `npm run families` from test/dist/cases. Do not edit.
// biome-ignore-all assist/source/organizeImports: they are in the order of the list
import { beta } from './continuous/beta.js'
import { cauchy } from './continuous/cauchy.js'
import { chiSquared } from './continuous/chi-squared.js'
import { exponential } from './continuous/exponential.js'
import { fisherF } from './continuous/fisher-f.js'
import { gamma } from './continuous/gamma.js'
import { generalizedExtremeValue } from './continuous/generalized-extreme-value.js'
import { generalizedPareto } from './continuous/generalized-pareto.js'
import { gumbel } from './continuous/gumbel.js'
import { inverseGamma } from './continuous/inverse-gamma.js'
import { inverseGaussian } from './continuous/inverse-gaussian.js'
import { laplace } from './continuous/laplace.js'
import { levy } from './continuous/levy.js'
import { logistic } from './continuous/logistic.js'
import { logNormal } from './continuous/log-normal.js'
import { logUniform } from './continuous/log-uniform.js'
import { nakagami } from './continuous/nakagami.js'
import { normal } from './continuous/normal.js'
import { pareto } from './continuous/pareto.js'
import { pert } from './continuous/pert.js'
import { rayleigh } from './continuous/rayleigh.js'
import { studentT } from './continuous/student-t.js'
import { triangular } from './continuous/triangular.js'
import { truncatedNormal } from './continuous/truncated-normal.js'
import { uniform } from './continuous/uniform.js'
import { vonMises } from './continuous/von-mises.js'
import { weibull } from './continuous/weibull.js'
import { bernoulli } from './discrete/bernoulli.js'
import { betaBinomial } from './discrete/beta-binomial.js'
import { binomial } from './discrete/binomial.js'
import { constant } from './discrete/constant.js'
import { geometric } from './discrete/geometric.js'
import { hypergeometric } from './discrete/hypergeometric.js'
import { negativeBinomial } from './discrete/negative-binomial.js'
import { poisson } from './discrete/poisson.js'
import { uniformInt } from './discrete/uniform-int.js'
import { zipf } from './discrete/zipf.js'
import type { Distribution } from './distribution.js'

/** A family of distributions whose parameters are named numbers. */
export interface Family {
  readonly name: string
  readonly kind: Distribution['kind']
  /** `name` is required. `name=1` has that default. `name=` may stand in place of the one before. */
  readonly params: string
  readonly make: (params: never) => Distribution
}

function family(name: string, kind: Family['kind'], params: string, make: Family['make']): Family {
  return { name, kind, params, make }
}

/** Every family. It is a function, so that a bundle which never calls it keeps only the families that it uses. */
export function families(): Family[] {
  return [
    family('beta', 'continuous', 'alpha beta', beta),
    family('cauchy', 'continuous', 'location=0 scale=1', cauchy),
    family('chiSquared', 'continuous', 'df', chiSquared),
    family('exponential', 'continuous', 'mean=1 rate=', exponential),
    family('fisherF', 'continuous', 'df1 df2', fisherF),
    family('gamma', 'continuous', 'shape scale=1 rate=', gamma),
    family('generalizedExtremeValue', 'continuous', 'location=0 scale=1 shape', generalizedExtremeValue),
    family('generalizedPareto', 'continuous', 'location=0 scale=1 shape', generalizedPareto),
    family('gumbel', 'continuous', 'location=0 scale=1', gumbel),
    family('inverseGamma', 'continuous', 'shape scale=1', inverseGamma),
    family('inverseGaussian', 'continuous', 'mean shape', inverseGaussian),
    family('laplace', 'continuous', 'location=0 scale=1', laplace),
    family('levy', 'continuous', 'location=0 scale=1', levy),
    family('logistic', 'continuous', 'location=0 scale=1', logistic),
    family('logNormal', 'continuous', 'mu=0 sigma=1', logNormal),
    family('logUniform', 'continuous', 'min max', logUniform),
    family('nakagami', 'continuous', 'shape spread=1', nakagami),
    family('normal', 'continuous', 'mean=0 sd=1', normal),
    family('pareto', 'continuous', 'shape scale=1', pareto),
    family('pert', 'continuous', 'min mode max', pert),
    family('rayleigh', 'continuous', 'scale=1', rayleigh),
    family('studentT', 'continuous', 'df', studentT),
    family('triangular', 'continuous', 'min mode max', triangular),
    family('truncatedNormal', 'continuous', 'mean=0 sd=1 min=-Infinity max=Infinity', truncatedNormal),
    family('uniform', 'continuous', 'min=0 max=1', uniform),
    family('vonMises', 'continuous', 'mean=0 concentration', vonMises),
    family('weibull', 'continuous', 'shape scale=1', weibull),
    family('bernoulli', 'discrete', 'p', bernoulli),
    family('betaBinomial', 'discrete', 'n alpha beta', betaBinomial),
    family('binomial', 'discrete', 'n p', binomial),
    family('constant', 'discrete', 'value', constant),
    family('geometric', 'discrete', 'p', geometric),
    family('hypergeometric', 'discrete', 'population successes draws', hypergeometric),
    family('negativeBinomial', 'discrete', 'successes p', negativeBinomial),
    family('poisson', 'discrete', 'mean', poisson),
    family('uniformInt', 'discrete', 'min max', uniformInt),
    family('zipf', 'discrete', 'n exponent', zipf),
  ]
}
