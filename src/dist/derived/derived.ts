import { refuseType, typeError } from '../../check/errors.js'
import type { Int } from '../../core/values/int.js'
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

/** Returns `d` if it is a distribution, of this or of another loaded copy of the library. */
export function checkDistribution<D extends Distribution>(fn: string, name: string, d: D): D {
  if (typeof d?.cdfInside === 'function' && d.kind !== undefined) return d
  if (d?.drawFrom === undefined) return refuseType(fn, name, 'a distribution', d)
  const advice =
    d.tag === 'int'
      ? `use uniformInt({ min: ${(d as unknown as Int).min}, max: ${(d as unknown as Int).max} })`
      : 'use a family such as uniform, or for discrete numbers enumerated(odds(random).entries)'
  throw typeError(`${fn}: ${name} must be a distribution of numbers, got a Random that has no cdf; ${advice}`)
}

/** A distribution that is built from others, or from a cdf. `withPdf` or `withPmf` completes its class. */
export abstract class Derived<Params = unknown> extends Distribution<Params> {
  /** Whether there is a density. */
  abstract get continuous(): boolean
  /** The density if `continuous`, else the mass, at a finite x in the support. */
  abstract densityAt(x: number): number
  /** The logarithm of `densityAt`. */
  abstract logDensityAt(x: number): number

  get kind(): 'continuous' | 'discrete' {
    return this.continuous ? 'continuous' : 'discrete'
  }

  /** The tail that draws invert. In a narrow window it may have fewer digits than `cdf` and `sf`, but enough for x. */
  override streamTail(x: number, upper: boolean): number {
    return upper ? this.sf(x) : this.cdf(x)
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

  /**
   * The least x at which the tail reaches `level`. A discrete quantile finds the very step of `cdf` that it is given, unless
   * the step is under 1e-12 of x, or the search is `forDraw`.
   */
  search(level: number, upper: boolean, forDraw = false): number {
    const [guess, stride] = upper ? this.start(1 - level, level) : this.start(level, 1 - level)
    // Under one rounding step, so it changes no sign. It tells the search how far a run of equal values reaches.
    const lift = level * 5e-17
    let closest = Infinity
    const rough = (x: number): number => {
      const excess = upper ? level - this.streamTail(x, true) : this.streamTail(x, false) - level
      closest = Math.min(closest, Math.abs(excess))
      return excess + lift
    }
    const x = this.solve(rough, guess, stride)
    if (forDraw || closest > 1e-3 * level || this.continuous || !(Math.abs(x) < 1e12)) return x
    return this.solve((y) => (upper ? level - this.sf(y) : this.cdf(y) - level) + lift, x, 0)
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

// biome-ignore lint/suspicious/noExplicitAny: the compiler demands it of a class that is extended in a function
type DerivedClass = new (...args: any[]) => Derived

/** `Base` with `pdf` and `logPdf`. The inputs decide the kind, so a derived distribution has a class for each. */
export function withPdf<Class extends DerivedClass>(Base: Class): Class {
  abstract class WithPdf extends Base {
    pdf(x: number): number {
      return densityOf(this, 'pdf', x, false)
    }
    logPdf(x: number): number {
      return densityOf(this, 'logPdf', x, true)
    }
  }
  return WithPdf
}

/** `Base` with `pmf` and `logPmf`. */
export function withPmf<Class extends DerivedClass>(Base: Class): Class {
  abstract class WithPmf extends Base {
    pmf(x: number): number {
      return densityOf(this, 'pmf', x, false)
    }
    logPmf(x: number): number {
      return densityOf(this, 'logPmf', x, true)
    }
  }
  return WithPmf
}
