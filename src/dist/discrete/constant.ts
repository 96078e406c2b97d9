import { checkFinite, checkNames } from '../../check/arguments.js'
import { DiscreteDistribution } from '../discrete-distribution.js'

/** The parameters of `constant`. */
export interface ConstantParams {
  /** Any finite number. -0 counts as 0. */
  readonly value: number
}

const NAMES = ['value']

/**
 * The distribution that always gives `value`. It reads no words.
 * @example
 * const delay = constant({ value: 2.5 })
 */
export function constant(params: ConstantParams): DiscreteDistribution<ConstantParams> {
  checkNames('constant', params, NAMES)
  return new Constant(checkFinite('constant', 'value', params.value) + 0)
}

class Constant extends DiscreteDistribution<ConstantParams> {
  readonly name = 'constant'

  constructor(readonly value: number) {
    super()
  }

  drawFrom(): number {
    return this.value
  }

  get params(): ConstantParams {
    return { value: this.value }
  }
  get mean(): number {
    return this.value
  }
  get variance(): number {
    return 0
  }
  get sd(): number {
    return 0
  }
  get skewness(): number {
    return NaN
  }
  get excessKurtosis(): number {
    return NaN
  }
  get entropy(): number {
    return 0
  }
  override get lowest(): number {
    return this.value
  }
  override get highest(): number {
    return this.value
  }

  massAt(x: number): number {
    return x === this.value ? 1 : 0
  }
  logMassAt(x: number): number {
    return x === this.value ? 0 : -Infinity
  }
  cdfInside(x: number): number {
    return x < this.value ? 0 : 1
  }
  sfInside(x: number): number {
    return x < this.value ? 1 : 0
  }
  quantileInside(): number {
    return this.value
  }
  isfInside(): number {
    return this.value
  }
}
