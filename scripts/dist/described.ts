import type { Distribution } from '../../src/dist/index.js'
import { families } from '../../test/dist/families.js'

/** A family as its file in test/dist/cases describes it. test/dist/families.ts explains the fields. */
export interface Family {
  readonly name: string
  readonly kind: Distribution['kind']
  readonly make: (params: object) => Distribution
  readonly sampling: object[]
  readonly accuracy: object[]
  readonly params: string
  readonly support: string
  readonly sampler: string
  readonly limits?: string
  readonly plot: { params: Record<string, number>; from: number; to: number; tick: number }
}

const sortKey = ({ kind, name }: Family): string => `${kind} ${name.toLowerCase()}`

/** Every family: the continuous ones and then the discrete ones, each in alphabetical order. */
export const described: Family[] = families
  .map(({ about, ...family }): Family => {
    if (about === undefined) throw new Error(`test/dist/cases/${family.name}.ts must export about`)
    return { ...family, ...about, kind: family.make(about.plot.params).kind }
  })
  .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
