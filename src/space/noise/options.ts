import { checkBetween, checkInteger, checkNames, checkPositive } from '../../check/arguments.js'
import { Random } from '../../core/random/random.js'
import { checkPeriod } from './grid.js'

/** The options of `noise2D`, `noise3D` and `noise4D`. */
export interface NoiseOptions {
  /** Multiplies each coordinate. Hills are about `1 / frequency` apart. The default is 1. */
  readonly frequency?: number
  /** How many layers are added, from 1 to 32. The default is 1. */
  readonly octaves?: number
  /** The strength of each layer over that of the one before, from 0 to 1000. The default is 0.5. */
  readonly persistence?: number
  /** The frequency of each layer over that of the one before. The default is 2. */
  readonly lacunarity?: number
  /**
   * Makes the noise tile: for each coordinate, the length after which it repeats, or `Infinity`. Each layer's frequency
   * is rounded so that whole cells fill that length. By default nothing repeats.
   */
  readonly period?: readonly number[]
}

/** The layers of a gradient noise. */
export type Octaves = Required<Omit<NoiseOptions, 'period'>>

/** A `Random` of a noise function, with its options checked. */
export abstract class NoiseRandom<F> extends Random<F> {
  readonly frequency: number
  readonly octaves: number
  readonly persistence: number
  readonly lacunarity: number
  readonly period: readonly number[] | undefined

  constructor(
    readonly name: string,
    dimensions: number,
    options: NoiseOptions,
  ) {
    super()
    checkNames(name, options, ['frequency', 'octaves', 'persistence', 'lacunarity', 'period'])
    const { frequency = 1, octaves = 1, persistence = 0.5, lacunarity = 2, period } = options
    this.frequency = checkPositive(name, 'frequency', frequency)
    this.octaves = checkInteger(name, 'octaves', octaves, 1, 32)
    this.persistence = checkBetween(name, 'persistence', persistence, 0, 1000)
    this.lacunarity = checkPositive(name, 'lacunarity', lacunarity)
    this.period = period === undefined ? undefined : checkPeriod(name, period, dimensions)
  }
}

/** The weight of the first octave that keeps the sum in [-1, 1], if one octave alone stays within `peak`. */
export function firstWeight(peak: number, { octaves, persistence }: Octaves): number {
  let total = 0
  for (let n = 0, weight = 1; n < octaves; n++, weight *= persistence) total += weight
  return 1 / (peak * total)
}
