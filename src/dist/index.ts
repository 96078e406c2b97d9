export { type BetaParams, beta } from './continuous/beta.js'
export { type CauchyParams, cauchy } from './continuous/cauchy.js'
export { type ChiSquaredParams, chiSquared } from './continuous/chi-squared.js'
export { type ExponentialParams, exponential } from './continuous/exponential.js'
export { type FisherFParams, fisherF } from './continuous/fisher-f.js'
export { type GammaParams, gamma } from './continuous/gamma.js'
export { type GumbelParams, gumbel } from './continuous/gumbel.js'
export { type LaplaceParams, laplace } from './continuous/laplace.js'
export { type LevyParams, levy } from './continuous/levy.js'
export { type LogNormalParams, logNormal } from './continuous/log-normal.js'
export { type LogUniformParams, logUniform } from './continuous/log-uniform.js'
export { type LogisticParams, logistic } from './continuous/logistic.js'
export { type NakagamiParams, nakagami } from './continuous/nakagami.js'
export { type NormalParams, normal } from './continuous/normal.js'
export { type ParetoParams, pareto } from './continuous/pareto.js'
export { type StudentTParams, studentT } from './continuous/student-t.js'
export { type TriangularParams, triangular } from './continuous/triangular.js'
export { type TruncatedNormalParams, truncatedNormal } from './continuous/truncated-normal.js'
export { type UniformParams, uniform } from './continuous/uniform.js'
export { type WeibullParams, weibull } from './continuous/weibull.js'
export type { ContinuousDistribution } from './continuous-distribution.js'
export { type AffineParams, affine } from './derived/affine.js'
export { byInversion } from './derived/by-inversion.js'
export type { SameKind } from './derived/derived.js'
export { type FromCdfParams, fromCdf } from './derived/from-cdf.js'
export { type FromPmfParams, fromPmf } from './derived/from-pmf.js'
export { type MixtureParams, mixture } from './derived/mixture.js'
export { type TruncateParams, truncate } from './derived/truncate.js'
export { type DiceParams, dice } from './dice/dice.js'
export { type BernoulliParams, bernoulli } from './discrete/bernoulli.js'
export { type BinomialParams, binomial } from './discrete/binomial.js'
export { type ConstantParams, constant } from './discrete/constant.js'
export { type GeometricParams, geometric } from './discrete/geometric.js'
export { type HypergeometricParams, hypergeometric } from './discrete/hypergeometric.js'
export { type NegativeBinomialParams, negativeBinomial } from './discrete/negative-binomial.js'
export { type PoissonParams, poisson } from './discrete/poisson.js'
export { type UniformIntParams, uniformInt } from './discrete/uniform-int.js'
export { type ZipfParams, zipf } from './discrete/zipf.js'
export type { DiscreteDistribution } from './discrete-distribution.js'
export type { Distribution, Support } from './distribution.js'
export { type Categorical, categorical } from './empirical/categorical.js'
export { empirical, empiricalFromJSON } from './empirical/empirical.js'
export { enumerated, frequencies } from './empirical/enumerated.js'
export type {
  EmpiricalBin,
  EmpiricalDistribution,
  EmpiricalKernel,
  EmpiricalOptions,
  EmpiricalStats,
  SavedBin,
  SavedEmpirical,
} from './empirical/types.js'
export { type Dirichlet, type DirichletParams, dirichlet } from './multivariate/dirichlet.js'
export { type Multinomial, type MultinomialParams, multinomial } from './multivariate/multinomial.js'
export type { MultivariateDistribution, Vector } from './multivariate/multivariate-distribution.js'
export {
  type MultivariateNormal,
  type MultivariateNormalParams,
  multivariateNormal,
} from './multivariate/multivariate-normal.js'
export { type AnyDistribution, fromJSON } from './saved/from-json.js'
export type { SavedCall, SavedDistribution } from './saved/types.js'
