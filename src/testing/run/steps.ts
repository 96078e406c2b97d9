import { checkFunction, checkInteger, checkNames } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { NumberRange } from '../../core/random/choices.js'
import type { Case } from '../case/case.js'
import { STEPS, type StepNode } from '../choice/node.js'
import { drawWhole } from '../choice/range.js'
import { isAsync, isThenable, type Job, perform } from './async.js'
import { falseResult } from './identity.js'

const DEFAULT_MAX = 50
const MAX_STEPS = 100_000
const MORE: NumberRange = { kind: 'more', min: 0, max: 1 }

/** A function of the test. */
type Action<T> = (t: T) => unknown

interface Series<T> {
  readonly rules: Readonly<Record<string, Action<T>>>
  readonly max: number
  readonly invariant: Action<T> | undefined
}

function* call<T>(what: string, action: Action<T>, t: T): Job<void> {
  let result = action(t)
  if (isThenable(result)) result = yield result
  if (result === false) throw falseResult(what)
}

function* runSeries<T>(current: Case, t: T, { rules, max, invariant }: Series<T>): Job<void> {
  const names = Object.keys(rules)
  const node: StepNode = { tag: 'step', rules: names }
  const ruleRange: NumberRange = { kind: 'index', min: 0, max: names.length - 1 }
  const depth = current.depth
  current.openSeries++
  try {
    if (invariant !== undefined) yield* call('the invariant', invariant, t)
    current.open(STEPS, 'steps')
    for (let left = max; left > 0 && current.status === 'running'; left--) {
      current.open(node, 'step')
      // Three series in four are longer than two fifths of `max`, since a bug that needs few steps shows in many too.
      if (current.choose(MORE, (source) => Math.sign(source.below(3 * left + 1))) === 0) return
      const name = names[current.choose(ruleRange, drawWhole)]
      const wasDiscarded = current.isDiscarded
      current.witness?.startStep(name)
      try {
        yield* call(`the rule ${name}`, rules[name].bind(rules), t)
      } catch (error) {
        if (!current.isDiscarded || current.stopped !== null) throw error
      }
      const isSkipped = current.isDiscarded
      current.isDiscarded = wasDiscarded
      current.witness?.endStep(isSkipped)
      if (invariant !== undefined && !isSkipped) yield* call('the invariant', invariant, t)
      if (current.status === 'running') current.unwind(depth + 1)
    }
  } finally {
    current.openSeries--
    if (current.status === 'running') current.unwind(depth)
  }
}

/** `t.steps`, for the case `current` whose face is `t`. */
export function runSteps<T>(
  current: Case,
  t: T,
  rules: Series<T>['rules'],
  options: Partial<Omit<Series<T>, 'rules'>> = {},
): void | Promise<void> {
  current.checkRunning('t.steps')
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    refuseType('t.steps', 'rules', 'an object of named functions', rules)
  }
  const entries = Object.entries(rules)
  if (entries.length === 0) refuseRange('t.steps', 'the number of rules', 'at least 1', 0)
  for (const [name, rule] of entries) checkFunction('t.steps', `rule ${name}`, rule)
  checkNames('t.steps', options, ['max', 'invariant'])
  const { max = DEFAULT_MAX, invariant } = options
  checkInteger('t.steps', 'max', max, 0, MAX_STEPS)
  if (invariant !== undefined) checkFunction('t.steps', 'invariant', invariant)
  const promises = isAsync(invariant) || entries.some(([, rule]) => isAsync(rule))
  return perform(runSeries(current, t, { rules, max, invariant }), promises)
}
