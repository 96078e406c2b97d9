import type { Distribution, Image } from '../../distribution.js'

/** What the numerics of `truncate` read of a truncated distribution. */
export interface Truncation extends Distribution {
  readonly inner: Distribution
  readonly continuous: boolean
  /** The least and the greatest value. */
  readonly low: number
  readonly high: number
  /** The frozen probabilities under `inner` of the window, of `low`, of less than `low`, and of more than `high`. */
  readonly mass: number
  readonly atom: number
  readonly below: number
  readonly above: number
  /** `mass`, with the digits that it may lack in a narrow window. */
  readonly exactMass: number
  /** For an `inner` that is built from others, each of those truncated, with its weight in the window. */
  readonly pieces: readonly Piece[]
  /** Whether the window cuts nothing off. */
  readonly isWhole: boolean
  /** The image of a truncated distribution, if `inner` is a discrete image: its values are easier to sum before the map. */
  truncatedImage(): Image | undefined
  /** The parts of `inner` outside the window, with their probabilities. */
  cutOff(): Piece[]
}

/** A truncated distribution with its weight. */
export type Piece = readonly [truncation: Truncation, weight: number]
