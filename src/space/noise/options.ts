import { checkInteger, checkNames, checkPositive } from '../../check/arguments.js'
import { Random } from '../../core/random/random.js'

/** The options of `noise2D`, `noise3D` and `noise4D`. */
export interface NoiseOptions {
  /** Multiplies each coordinate. Hills are about `1 / frequency` apart. The default is 1. */
  readonly frequency?: number
  /** How many layers are added, from 1 to 32, each twice as fine and half as strong as the last. The default is 1. */
  readonly octaves?: number
}

/** A `Random` of a noise function, with its options checked. */
export abstract class NoiseRandom<F> extends Random<F> {
  readonly frequency: number
  readonly octaves: number

  constructor(
    readonly name: string,
    options: NoiseOptions,
  ) {
    super()
    checkNames(name, options, ['frequency', 'octaves'])
    const { frequency = 1, octaves = 1 } = options
    this.frequency = checkPositive(name, 'frequency', frequency)
    this.octaves = checkInteger(name, 'octaves', octaves, 1, 32)
  }
}

/** The weight of the first octave that keeps the sum in [-1, 1], if one octave alone stays within `peak`. */
export const firstWeight = (peak: number, octaves: number): number =>
  1 / (peak * (2 - 1 / ((1 << (octaves - 1)) >>> 0)))
