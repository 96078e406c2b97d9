import type { NumpyRecipe } from '../../algorithms/numpy-recipe.js'
import { drawAlias } from '../../core/collections/alias.js'
import type { Random } from '../../core/random/random.js'
import { Source } from '../../core/state/source.js'
import type { Int } from '../../core/values/int.js'
import type { CurveTables, DistributionRecipe } from '../../dist/recipe.js'
import type { CountRecipe, Hat } from '../../dist/samplers/count-recipe.js'
import { HEIGHTS, PAGES, POWERS, TABLE } from './layout.js'
import type { Machine, ModuleName } from './machine.js'

const TWO_31 = 2147483648
const TWO_32 = 4294967296
const MOST_CELLS = (PAGES * 65536 - TABLE) / 8

type KnownRecipe = DistributionRecipe | NumpyRecipe

/** How a sampler's values are made from a buffer of words. */
export interface Conversion {
  readonly module: ModuleName
  /** The function in that module, where its constants are explained. */
  readonly name: string
  readonly constants: readonly number[]
  /** The fewest words that a value takes. */
  readonly words: number
  /** Whether it writes int32s. Otherwise it writes doubles. */
  readonly isInt?: boolean
  /** Whether it reads NumPy's 64-bit outputs, which pass a kept half by. */
  readonly isWide?: boolean
  /** The shortest fill that repays the copy of its table. */
  readonly shortest?: number
  /** Puts its table in the memory. */
  readonly load?: (machine: Machine) => void
  /** If it writes indices: the values that they stand for, and the draw of an index. */
  readonly indexed?: { readonly values: readonly unknown[]; drawFrom(source: Source): number }
}

/** A `load` that calls `write`, unless `table` is still in the memory. */
const loading = (table: object, write: (machine: Machine) => void) => (machine: Machine) => {
  if (machine.table !== table) write(machine)
  machine.table = table
}

function fromZiggurat(
  random: Random<unknown>,
  layers: CurveTables,
  name: string,
  constants: number[],
  words = 2,
): Conversion {
  const load = loading(layers.widths, (machine) => {
    // A ziggurat fills its tables at its first draw, which this makes from words of no importance.
    if (layers.widths[0] === 0) random.drawFrom(new Source(null, 1, 2, 3, 4), 0)
    machine.doubles.set(layers.widths, TABLE >> 3)
    machine.doubles.set(layers.heights, HEIGHTS >> 3)
    machine.doubles.set(layers.powers, POWERS >> 3)
    machine.load('ziggurat')?.unscale()
  })
  return { module: 'ziggurat', name, constants, words, load }
}

function integers(min: number, max: number): Conversion | null {
  const count = max - min + 1
  if (count > TWO_32) return null
  const isInt = min >= -TWO_31 && max < TWO_31 && count < TWO_32
  return {
    module: 'uniform',
    name: isInt ? 'int' : 'wideInt',
    constants: [min, count, TWO_32 % count],
    words: 1,
    isInt,
  }
}

function between(min: number, max: number): Conversion | null {
  if (max - min === Infinity) return null
  return { module: 'uniform', name: 'between', constants: [min, max - min, max], words: 2 }
}

/** Works out the probabilities that the sampler has not needed yet. */
function allMasses(hat: Hat, masses: Float64Array): Float64Array {
  for (let i = 0; i < masses.length; i++) masses[i] ||= hat.mass(i - masses.length / 2)
  return masses
}

function counts(recipe: CountRecipe): Conversion | null {
  const { trials } = recipe
  const [origin, sign] = trials === undefined ? [0, 1] : [trials, -1]
  if (origin >= TWO_31) return null
  if (recipe.kind === 'guided') {
    const load = loading(recipe.guide, ({ buffer }) => new Uint8Array(buffer).set(recipe.guide, TABLE))
    return { module: 'counts', name: 'guided', constants: [origin, sign], words: 1, isInt: true, load }
  }
  const { hat } = recipe
  const { masses, whole, a, b, fraction, squeeze, height, step, safe, farMass } = hat
  if (masses === null) return null
  const reach = masses.length / 2
  const constants = [origin + sign * whole, sign, a, b, fraction, squeeze, height, step, safe, farMass, reach]
  const load = loading(masses, ({ doubles }) => doubles.set(allMasses(hat, masses), TABLE >> 3))
  return { module: 'counts', name: 'rejection', constants, words: 1, isInt: true, load, shortest: 8 * masses.length }
}

function fromRecipe(random: Random<unknown>, recipe: KnownRecipe): Conversion | null {
  switch (recipe.kind) {
    case 'uint32':
      return integers(0, TWO_32 - 1)
    case 'float':
      return { module: 'uniform', name: 'float', constants: [], words: 2 }
    case 'float32':
      return { module: 'uniform', name: 'float32', constants: [], words: 1 }
    case 'int':
      return integers(recipe.min, recipe.max)
    case 'between':
      return between(recipe.min, recipe.max)
    case 'normal':
      return fromZiggurat(random, recipe.layers, 'symmetric', [recipe.location, recipe.scale, 0])
    case 'exponential':
      return fromZiggurat(random, recipe.layers, 'symmetric', [recipe.location, recipe.scale, 1])
    case 'logNormal': {
      const { mu, sigma } = recipe
      // A normal value that is not handed back is below 5 in size.
      return Math.abs(mu) + 5 * sigma > 700 ? null : fromZiggurat(random, recipe.layers, 'logNormal', [mu, sigma])
    }
    case 'gamma': {
      const { gamma, scale } = recipe
      // A value that is not handed back is below 20 d.
      return scale * gamma.d > 1e300 ? null : fromZiggurat(random, recipe.layers, 'gamma', [gamma.d, gamma.c, scale])
    }
    case 'beta': {
      const { alpha, beta } = recipe
      return fromZiggurat(random, recipe.layers, 'beta', [alpha.d, beta.d, alpha.c, beta.c], 4)
    }
    case 'alias': {
      const { table, values } = recipe
      if (table.length > MOST_CELLS) return null
      const columns = table.length / 2
      return {
        module: 'uniform',
        name: 'alias',
        constants: [columns, TWO_32 % columns],
        words: 2,
        isInt: true,
        shortest: columns,
        load: loading(table, ({ doubles }) => doubles.set(table, TABLE >> 3)),
        indexed: { values, drawFrom: (source) => drawAlias(source, table) },
      }
    }
    case 'numpyUniform':
      return {
        module: 'uniform',
        name: recipe.kind,
        constants: [recipe.location, recipe.scale],
        words: 2,
        isWide: true,
      }
    case 'numpyNormal': {
      const { layers, location, scale } = recipe
      const load = loading(layers.widths, ({ doubles }) => {
        const { widths, limits } = layers
        for (let i = 0; i < 256; i++) {
          doubles[(TABLE >> 3) + 2 * i] = widths[i]
          doubles[(TABLE >> 3) + 2 * i + 1] = limits[i]
        }
      })
      return { module: 'ziggurat', name: recipe.kind, constants: [location, scale], words: 2, isWide: true, load }
    }
    case 'guided':
    case 'rejection':
      return counts(recipe)
    default:
      // A recipe from a later release, of which another copy is loaded.
      return null
  }
}

/** The conversion for `random`, or null if it has none. `int` has a tag in place of a recipe, which keeps a die's bundle small. */
export function conversionOf(random: Random<unknown>): Conversion | null {
  if (random.tag === 'int') return integers((random as Int).min, (random as Int).max)
  const recipe = random.recipe?.() as KnownRecipe | null | undefined
  return recipe ? fromRecipe(random, recipe) : null
}
