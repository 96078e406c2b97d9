import { Random } from '../../core/random/random.js'
import { sumError } from '../../math/elementary/double-double.js'
import type { Index } from './equality.js'

/** The options of one choice, with their probabilities. `lost` is the probability of those that are left out. */
export interface Options {
  readonly values: readonly unknown[]
  readonly masses: readonly number[]
  readonly lost: number
}

/** Sums the probabilities of the paths that end in equal values. The first such value stands for them all. */
export class Table implements Options {
  readonly values: unknown[] = []
  readonly masses: number[] = []
  /** What rounding has dropped from each mass, until `close`. */
  readonly errors: number[] = []
  lost = 0

  constructor(
    readonly index: Index,
    readonly key?: (value: never) => unknown,
  ) {}

  add(value: unknown, mass: number): void {
    const { key, masses } = this
    const i = this.index.find(key === undefined ? value : key(value as never), true)
    if (i === masses.length) {
      this.values.push(value)
      masses.push(mass)
      this.errors.push(0)
    } else {
      const sum = masses[i] + mass
      this.errors[i] += sumError(masses[i], mass, sum)
      masses[i] = sum
    }
  }

  close(): this {
    for (let i = 0; i < this.masses.length; i++) this.masses[i] += this.errors[i]
    return this
  }
}

/** Stands in for a part of a program whose odds are known. Only a `Walk` can read it. */
export class Solved extends Random<unknown> {
  constructor(readonly options: Options) {
    super()
  }

  drawFrom(): never {
    throw new Error('odds: a solved part cannot be drawn')
  }
}
