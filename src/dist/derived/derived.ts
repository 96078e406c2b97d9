import type { Source } from '../../core/source.js'
import { refuseType } from '../../math/check.js'
import { leastRoot } from '../../math/root.js'
import { ContinuousDistribution } from '../continuous-distribution.js'
import { DiscreteDistribution } from '../discrete-distribution.js'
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

/** The workings of `d`, if it is built from others. */
export const coreOf = (d: Distribution): Derived | undefined => (d as { core?: Derived }).core

/** The workings of a distribution that is built from others. `present` gives them the interface of their kind. */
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

/** `core` with `pdf` and `logPdf`, or with `pmf` and `logPmf`. */
export function present<Params>(core: Derived<Params>): Distribution<Params> {
  return core.continuous ? new WithDensity(core) : new WithMass(core)
}

class WithDensity<Params> extends ContinuousDistribution<Params> {
  constructor(readonly core: Derived<Params>) {
    super()
  }

  drawFrom(source: Source): number {
    return this.core.drawFrom(source)
  }

  get name(): string {
    return this.core.name
  }
  get params(): Readonly<Params> {
    return this.core.params
  }
  get mean(): number {
    return this.core.mean
  }
  get variance(): number {
    return this.core.variance
  }
  override get lowest(): number {
    return this.core.lowest
  }
  override get highest(): number {
    return this.core.highest
  }
  override get connected(): boolean {
    return this.core.connected
  }

  cdfInside(x: number): number {
    return this.core.cdfInside(x)
  }
  sfInside(x: number): number {
    return this.core.sfInside(x)
  }
  override quantileInside(p: number): number {
    return this.core.quantileInside(p)
  }
  override isfInside(q: number): number {
    return this.core.isfInside(q)
  }
  override massAt(x: number): number {
    return this.core.massAt(x)
  }
  override between(a: number, b: number): number {
    return this.core.between(a, b)
  }
  pdfInside(x: number): number {
    return this.core.densityAt(x)
  }
  logPdfInside(x: number): number {
    return this.core.logDensityAt(x)
  }
  invert(p: number, q: number): number {
    return p <= q ? this.core.quantile(p) : this.core.isf(q)
  }
}

class WithMass<Params> extends DiscreteDistribution<Params> {
  constructor(readonly core: Derived<Params>) {
    super()
  }

  drawFrom(source: Source): number {
    return this.core.drawFrom(source)
  }

  get name(): string {
    return this.core.name
  }
  get params(): Readonly<Params> {
    return this.core.params
  }
  get mean(): number {
    return this.core.mean
  }
  get variance(): number {
    return this.core.variance
  }
  override get lowest(): number {
    return this.core.lowest
  }
  override get highest(): number {
    return this.core.highest
  }
  override get connected(): boolean {
    return this.core.connected
  }

  cdfInside(x: number): number {
    return this.core.cdfInside(x)
  }
  sfInside(x: number): number {
    return this.core.sfInside(x)
  }
  quantileInside(p: number): number {
    return this.core.quantileInside(p)
  }
  isfInside(q: number): number {
    return this.core.isfInside(q)
  }
  massAt(x: number): number {
    return this.core.massAt(x)
  }
  override between(a: number, b: number): number {
    return this.core.between(a, b)
  }
  logMassAt(x: number): number {
    return x >= this.lowest && x <= this.highest && Number.isFinite(x) ? this.core.logDensityAt(x) : -Infinity
  }
}
