import { checkNumber } from '../../check/arguments.js'
import { refuseType, typeError } from '../../check/errors.js'
import type { MutableGenerator } from '../../core/random/generator.js'
import { checkRandom, type Fillable, type Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import { WalkingGenerator } from '../../core/random/walking.js'
import type { Case } from '../case/case.js'
import { CaseSource } from '../case/case-source.js'
import { isThenable, type Job } from './async.js'
import { falseResult } from './identity.js'
import { show } from './show.js'
import { runSteps } from './steps.js'

/** The steps of a stateful test, by name. A rule fails as a body does: if it throws, rejects or gives `false`. */
export type Rules = Readonly<Record<string, (t: TestCase) => unknown>>

/** The options of `t.steps`. */
export interface StepOptions<Result = unknown> {
  /** The most steps in one case, 50 by default. */
  readonly max?: number
  /** Runs before the first step and after each. It fails as a rule does. */
  readonly invariant?: (t: TestCase) => Result
}

/** What `t.steps` gives if its rules and its invariant give `Results`: a promise if any of them is async. */
// biome-ignore lint/suspicious/noConfusingVoidType: it is the result of a function
export type Stepped<Results> = [Extract<Results, PromiseLike<unknown>>] extends [never] ? void : Promise<void>

/** What the body of a test is handed. It is good until the body ends. */
export interface TestCase {
  /** One value of `random`. The report shows it under `name`, and a saved failure finds it again by that name. */
  draw<A>(random: Random<A>, name?: string): A
  /** A generator whose draws belong to the case and shrink with it, for code that takes one. */
  readonly generator: MutableGenerator
  /** Discards the case unless `condition` holds. In a rule, it skips only that step. */
  assume(condition: unknown): void
  /** Adds a line to the report, should this case be the one that is reported. */
  note(text: unknown): void
  /** Counts this case under `name`, for `labels` in the report and for `cover`. */
  label(name: string): void
  /** Steers later cases towards higher scores. Of several scores in one case, the highest counts. */
  target(score: number): void
  /**
   * Runs a drawn series of `rules`. If a rule or the invariant is async, so is this: await it.
   * @typeParam R The rules, whose results tell whether any is async.
   * @example
   * t.steps({ push: (t) => stack.push(t.draw(int32, 'item')), pop: () => stack.pop() }, { invariant: () => stack.size >= 0 })
   */
  steps<R extends Rules, Result = void>(
    rules: R,
    options?: StepOptions<Result>,
  ): Stepped<ReturnType<R[keyof R]> | Result>
}

/** @internal What `samedice/simulate` reaches through a test case. It tells its own story, in place of its draws. */
export interface Backstage {
  /** A draw that the report leaves out. `fn` is named in errors. */
  draw<A>(fn: string, random: Random<A>, name: string): A
  /** Adds a line to the report. Only the case that is reported has this. */
  readonly note: ((text: string) => void) | undefined
}

/** A test. It fails if it throws, rejects or gives `false`. */
export type Body = (t: TestCase) => unknown

class CaseGenerator extends WalkingGenerator {
  /** A fill would otherwise ask for words, which neither shrink nor read as well as values. */
  override fill<A, Target extends Fillable<A>>(target: Target, random: Random<A & Target[number]>): Target {
    checkRandom('fill', 'random', random)
    return super.fill(
      target,
      sampler(() => this.draw(random)),
    )
  }
}

function checkText(fn: string, name: string, value: string): string {
  return typeof value === 'string' ? value : refuseType(fn, name, 'a string', value)
}

/** A body may take its methods apart, as in `({ draw }) => …`. Most cases only draw, so the others are made on demand. */
class Face implements TestCase {
  lent: MutableGenerator | undefined = undefined

  constructor(readonly current: Case) {}

  readonly draw = <A>(random: Random<A>, name?: string): A => {
    checkRandom('t.draw', 'random', random)
    return this.current.drawNamed('t.draw', random, name === undefined ? name : checkText('t.draw', 'name', name))
  }

  get generator(): MutableGenerator {
    this.lent ??= new CaseGenerator(
      new CaseSource((random) => this.current.drawNamed('t.generator', random, 'generator')),
    )
    return this.lent
  }

  get assume(): TestCase['assume'] {
    return (condition) => {
      this.current.checkRunning('t.assume')
      if (typeof condition === 'function' || isThenable(condition)) {
        refuseType('t.assume', 'condition', 'true or false', condition, 'call or await it first')
      }
      if (!condition) this.current.discard()
    }
  }

  get note(): TestCase['note'] {
    return (text) => this.current.witness?.note(typeof text === 'string' ? text : show(text))
  }

  get label(): TestCase['label'] {
    return (name) => {
      this.current.labels ??= new Set()
      this.current.labels.add(checkText('t.label', 'name', name))
    }
  }

  get target(): TestCase['target'] {
    return (score) => {
      this.current.score = Math.max(this.current.score, checkNumber('t.target', 'score', score))
    }
  }

  get backstage(): Backstage {
    const { current } = this
    return {
      draw: (fn, random, name) => current.drawNamed(fn, random, name, true),
      note: current.witness === null ? undefined : this.note,
    }
  }

  get steps(): TestCase['steps'] {
    return (rules: Rules, options?: StepOptions) => runSteps<TestCase>(this.current, this, rules, options) as never
  }
}

function settle(current: Case, result: unknown): undefined {
  if (current.openSeries > 0) {
    current.end(false)
    throw typeError('t.steps: the body ended while its steps were still running; await or return t.steps(…)')
  }
  return result === false ? current.end(true, falseResult('the test')) : current.end(false)
}

/** Runs `body` as the case `current`. If the body is async, the result is a promise that the case has ended. */
export function startCase(body: Body, current: Case): Promise<void> | undefined {
  let result: unknown
  try {
    result = body(new Face(current))
  } catch (error) {
    return current.end(true, error)
  }
  if (!isThenable(result)) return settle(current, result)
  return Promise.resolve(result).then(
    (value) => settle(current, value),
    (error) => current.end(true, error),
  )
}

/** Runs `body` as the case `current`, and gives that case once it has ended. */
export function* runCase(body: Body, current: Case): Job<Case> {
  const ending = startCase(body, current)
  if (ending !== undefined) yield ending
  return current
}
