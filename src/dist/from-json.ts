import { checkBetween, checkInteger, checkNames } from '../check/arguments.js'
import { isRefusal, rangeError, refuseRange, refuseType, typeError } from '../check/errors.js'
import type { ContinuousDistribution } from './continuous-distribution.js'
import { affine } from './derived/affine.js'
import { byInversion } from './derived/by-inversion.js'
import { mixture } from './derived/mixture.js'
import { truncate } from './derived/truncate.js'
import { type DiceParams, dice } from './dice/dice.js'
import type { DiscreteDistribution } from './discrete-distribution.js'
import type { Distribution } from './distribution.js'
import { Binned } from './empirical/binned.js'
import { type Categorical, type Categories, categorical } from './empirical/categorical.js'
import { enumerated, frequencies } from './empirical/enumerated.js'
import { checkSaved } from './empirical/saved.js'
import { families } from './families.js'
import { dirichlet } from './multivariate/dirichlet.js'
import { multinomial } from './multivariate/multinomial.js'
import type { MultivariateDistribution } from './multivariate/multivariate-distribution.js'
import { multivariateNormal } from './multivariate/multivariate-normal.js'
import { Outcomes } from './odds/outcomes.js'
import { parseIfText } from './saved/parse.js'
import { copyPlainData } from './saved/plain-data.js'
import { deeper, FORMAT, mapItems } from './saved/save.js'

/** Whatever `fromJSON` can return. */
export type AnyDistribution = Distribution | MultivariateDistribution | Categorical<unknown>

type Saved = Record<string, unknown>
type Constructor = (params: never) => Distribution | MultivariateDistribution

const FN = 'fromJSON'

/**
 * Restores a distribution from what its `toJSON` returned, or from the text of `JSON.stringify`. The copy draws the
 * same values. The type argument says what you expect, and is not checked; `name` tells what came.
 * @example
 * const copy = fromJSON(JSON.stringify(truncate(normal(), { min: 0 })))
 * const loot = fromJSON<Categorical<string>>(text)
 */
export function fromJSON<D extends AnyDistribution = ContinuousDistribution | DiscreteDistribution>(
  textOrObject: string | object,
): D {
  return restore(parseIfText(FN, textOrObject), 'saved', 0) as D
}

/** The constructors that are no family of numbers. Each takes its distribution's `params`. */
function otherConstructors(): Record<string, Constructor> {
  return {
    affine({ distribution, ...map }: { distribution: Distribution }) {
      return affine(distribution, map)
    },
    byInversion(params: { distribution: Distribution }) {
      checkNames('byInversion', params, ['distribution'])
      return byInversion(params.distribution)
    },
    truncate({ distribution, ...window }: { distribution: Distribution }) {
      return truncate(distribution, window)
    },
    dice(params: DiceParams) {
      checkNames('dice', params, ['notation'])
      return dice(params.notation)
    },
    dirichlet,
    enumerated,
    frequencies,
    mixture,
    multinomial,
    multivariateNormal,
  }
}

function constructorOf(name: unknown, path: string): Constructor {
  const make =
    families().find((family) => family.name === name)?.make ??
    Object.entries(otherConstructors()).find(([key]) => key === name)?.[1]
  return make ?? refuseRange(FN, `${path}.name`, 'a distribution that this release can restore', name)
}

/** Calls a constructor, and adds to its refusal where the parameters came from. */
function building<T>(path: string, build: () => T): T {
  try {
    return build()
  } catch (error) {
    if (!isRefusal(error)) throw error
    throw (error.name === 'TypeError' ? typeError : rangeError)(`${FN}: in ${path}.params, ${error.message}`)
  }
}

function restore(value: unknown, path: string, depth: number): AnyDistribution {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuseType(FN, 'the saved distribution', 'an object or its JSON text', value)
  }
  const saved = value as Saved
  const inside = deeper(FN, depth)
  if (saved.format === 'samedice/empirical') {
    if (saved.kernel === 'custom') {
      refuseType(FN, `${path}.kernel`, '"gaussian"', 'custom', 'pass the kernel again to empiricalFromJSON')
    }
    return new Binned(FN, checkSaved(FN, saved, false), undefined)
  }
  if (saved.format !== FORMAT) refuseType(FN, `${path}.format`, `"${FORMAT}" or "samedice/empirical"`, saved.format)
  if (saved.version !== 1) refuseRange(FN, `${path}.version`, '1, the only one that this release reads', saved.version)
  if (typeof saved.params !== 'object' || saved.params === null) {
    refuseType(FN, `${path}.params`, 'an object or an array', saved.params)
  }
  if (saved.name === 'categorical') return restoreCategorical(saved, path, inside)
  const make = constructorOf(saved.name, path)
  const params = restoreParameter(saved.params, `${path}.params`, inside) as Saved
  const distribution = building(path, () => make(params as never))
  // Every parameter is saved, so a default would hide a loss.
  for (const key of Array.isArray(params) ? [] : Object.keys(distribution.params as object)) {
    if (params[key] === undefined) refuseType(FN, `${path}.params.${key}`, 'present', undefined)
  }
  return distribution
}

function restoreParameter(value: unknown, path: string, depth: number): unknown {
  if (value === 'Infinity' || value === '-Infinity' || value === '-0') return Number(value)
  if (typeof value !== 'object' || value === null) return value
  if ((value as Saved).format !== undefined) return restore(value, path, depth)
  const inside = deeper(FN, depth)
  return mapItems(value, path, (item, at) => restoreParameter(item, at, inside))
}

function restoreCategorical(saved: Saved, path: string, depth: number): Categorical<unknown> {
  const { params, repeats = [], unreached } = saved
  const pairsIn = (name: string, list: unknown): unknown[][] =>
    Array.from(Array.isArray(list) ? list : refuseType(FN, `${path}.${name}`, 'an array', list), (pair, i) =>
      Array.isArray(pair) && pair.length === 2 ? pair : refuseType(FN, `${path}.${name}[${i}]`, 'a pair', pair),
    )
  const pairs = pairsIn('params', params).map(([value, weight], i): [unknown, number] => [
    copyPlainData(FN, value, `${path}.params[${i}][0]`, depth + 2),
    weight as number,
  ])
  for (const [k, repeat] of pairsIn('repeats', repeats).entries()) {
    const i = checkInteger(FN, `${path}.repeats[${k}][0]`, repeat[0], 1, pairs.length - 1)
    pairs[i][0] = pairs[checkInteger(FN, `${path}.repeats[${k}][1]`, repeat[1], 0, i - 1)][0]
  }
  const restored = building(path, () => categorical(pairs))
  if (unreached === undefined) return restored
  const { values, indices, weights } = restored as Categories<unknown>
  return new Outcomes(values, indices, weights, checkBetween(FN, `${path}.unreached`, unreached, 0, 1))
}
