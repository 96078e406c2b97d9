import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import type { Distribution } from '../distribution.js'

/** Whether `d` has a density. It may have atoms as well. */
export const hasDensity = (d: Distribution): d is ContinuousDistribution => d.kind === 'continuous'

/** The logarithm of the density of `d`, or of its mass. */
export const logDensityOf = (d: Distribution, x: number): number =>
  hasDensity(d) ? d.logPdf(x) : (d as DiscreteDistribution).logPmf(x)
