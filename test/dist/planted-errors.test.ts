import { expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { faultsOf } from './statistics.js'

// The conformance suite's judge, with its usual sample size, on samplers that are wrong by 1%.
const nowAndThen = (usual, wrong) => R.int(1, 100).flatMap((n) => (n === 1 ? wrong : usual))
const normal = D.normal()

test.each([
  ['a normal sd', D.normal({ sd: 1.01 }), normal],
  ['a gamma shape', D.gamma({ shape: 2.525 }), D.gamma({ shape: 2.5 })],
  ['a gamma scale', D.gamma({ shape: 2.5, scale: 1.01 }), D.gamma({ shape: 2.5 })],
  ['a beta shape', D.beta({ alpha: 2.02, beta: 5 }), D.beta({ alpha: 2, beta: 5 })],
  ['a Poisson mean', D.poisson({ mean: 4.04 }), D.poisson({ mean: 4 })],
  ['a binomial p', D.binomial({ n: 1000, p: 0.303 }), D.binomial({ n: 1000, p: 0.3 })],
  ['1% of Cauchy draws stuck at 1', nowAndThen(D.cauchy(), R.of(1)), D.cauchy()],
  ['the outer 1% of a normal cut off', normal.filter((x) => Math.abs(x) < 2.576), normal],
])('catches %s', (name, wrong, right) => {
  expect(faultsOf(wrong, right, name)).not.toEqual([])
  expect(faultsOf(right, right, name)).toEqual([])
})
