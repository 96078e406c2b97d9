import { ContinuousDistribution } from './continuous-distribution.js'

/** The parameters of a family whose members are one standard shape, moved and stretched. */
export interface LocationScaleParams {
  /** From -1e300 to 1e300. Default 0. */
  readonly location?: number
  /** From 1e-300 to 1e300. Default 1. */
  readonly scale?: number
}

/** The keys of `LocationScaleParams`. */
export const LOCATION_SCALE = ['location', 'scale']

/** The distribution of `location + scale * Z`, for a standard Z. */
export abstract class LocationScale extends ContinuousDistribution<Required<LocationScaleParams>> {
  constructor(
    readonly location: number,
    readonly scale: number,
  ) {
    super()
  }

  get params(): Required<LocationScaleParams> {
    return { location: this.location, scale: this.scale }
  }

  /** @internal Half of `x - location`, which cannot overflow. */
  halfOffset(x: number): number {
    return 0.5 * x - 0.5 * this.location
  }

  /** @internal The value of Z at `x`. */
  standardize(x: number): number {
    return this.halfOffset(x) / (0.5 * this.scale)
  }
}
