import { refuseType } from '../../check/errors.js'
import { leastRoot } from '../../math/solvers/root.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { Distribution } from '../distribution.js'

/** A distribution of the same kind as `D`, continuous or discrete, with other parameters. */
export type SameKind<D, Params> = D extends ContinuousDistribution
  ? ContinuousDistribution<Params>
  : D extends DiscreteDistribution
    ? DiscreteDistribution<Params>
    : Distribution<Params>

/** A distribution with its share of a mixture. */
export type Part = readonly [distribution: Distribution, weight: number]

/** Returns `d` if it is a distribution, of this or of another loaded copy of the library. */
export function checkDistribution<D extends Distribution>(fn: string, name: string, d: D): D {
  return typeof d?.cdfInside === 'function' ? d : refuseType(fn, name, 'a distribution', d)
}

/** Whether `d` has a density. It may have atoms as well. */
export const hasDensity = (d: Distribution): d is ContinuousDistribution => 'pdf' in d

/** The logarithm of the density of `d`, or of its mass. */
export const logDensityOf = (d: Distribution, x: number): number =>
  hasDensity(d) ? d.logPdf(x) : (d as DiscreteDistribution).logPmf(x)

/** `d` if it is a `Derived`, of this or of another loaded copy of the library. */
export const asDerived = (d: Distribution): Derived | undefined => ('sources' in d ? (d as Derived) : undefined)

/** A distribution that is built from others, or from a cdf. `present` gives it the methods of its kind. */
export abstract class Derived<Params = unknown> extends Distribution<Params> {
  /** Whether there is a density. */
  abstract get continuous(): boolean
  /** The absolute error of tail probabilities; 0 where they keep their digits down to underflow. */
  abstract get noise(): number
  /** The density if `continuous`, else the mass, at a finite x in the support. */
  abstract densityAt(x: number): number
  /** The logarithm of `densityAt`. */
  abstract logDensityAt(x: number): number

  /** Distributions whose mixture, restricted to this support, is this distribution. None if it is its own source. */
  get sources(): readonly Part[] {
    return []
  }

  /** Where to start the search for the x with cdf p and sf q, and the first stride. */
  start(_p: number, _q: number): [guess: number, stride: number] {
    return [0, 1]
  }

  /** The least x at which `f` is at least 0. */
  solve(f: (x: number) => number, guess: number, stride: number): number {
    return leastRoot(f, this.lowest, this.highest, guess, stride)
  }

  quantileInside(p: number): number {
    const x = this.search(p, false)
    return p > 0.999 && this.continuous ? this.sharpen(x, this.search(1 - p, true)) : x
  }

  isfInside(q: number): number {
    const x = this.search(q, true)
    return q > 0.999 && this.continuous ? this.sharpen(x, this.search(1 - q, false)) : x
  }

  search(level: number, upper: boolean): number {
    const [guess, stride] = upper ? this.start(1 - level, level) : this.start(level, 1 - level)
    // Under one rounding step, so it changes no sign. It tells the search how far a run of equal values reaches.
    const lift = level * 5e-17
    return this.solve(upper ? (x) => level - this.sf(x) + lift : (x) => this.cdf(x) - level + lift, guess, stride)
  }

  /** Near 1 the other tail has more digits, but the rounding of 1 - p must not carry the answer off an atom or gap. */
  sharpen(plain: number, sharp: number): number {
    const middle = plain / 2 + sharp / 2
    const flat = this.between(Math.min(middle, sharp), middle / 2 + sharp / 2) === 0 && this.densityAt(middle) === 0
    return this.massAt(plain) > 0 || flat ? plain : sharp
  }
}

/** The density or the mass at any x, or its logarithm, as the public `method` gives it. */
function densityOf(d: Derived, method: string, x: number, inLogs: boolean): number {
  if (d.checkPoint(method, x) < d.lowest || x > d.highest || !Number.isFinite(x)) return inLogs ? -Infinity : 0
  return inLogs ? d.logDensityAt(x) : d.densityAt(x)
}

const DENSITY: Pick<ContinuousDistribution, 'pdf' | 'logPdf'> & ThisType<Derived> = {
  pdf(x) {
    return densityOf(this, 'pdf', x, false)
  },
  logPdf(x) {
    return densityOf(this, 'logPdf', x, true)
  },
}

const MASS: Pick<DiscreteDistribution, 'pmf' | 'logPmf'> & ThisType<Derived> = {
  pmf(x) {
    return densityOf(this, 'pmf', x, false)
  },
  logPmf(x) {
    return densityOf(this, 'logPmf', x, true)
  },
}

/** Gives `d` `pdf` and `logPdf`, or `pmf` and `logPmf`. Its inputs decide which, so its class can have neither. */
export function present<Params>(d: Derived<Params>): Distribution<Params> {
  return Object.assign(d, d.continuous ? DENSITY : MASS)
}
