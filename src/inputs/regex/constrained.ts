import { MAX_LENGTH } from '../../check/arguments.js'
import { rangeError } from '../../check/errors.js'
import { pick } from '../../core/collections/pick.js'
import { Filtered, of, type Random } from '../../core/random/random.js'
import { tuple } from '../../core/random/sequence.js'
import { seed } from '../../core/seeding/seeding.js'
import { int } from '../../core/values/int.js'
import { Characters } from './characters.js'
import { Draft } from './draft.js'
import { Lengths, type Window } from './lengths.js'
import { Matcher } from './matcher.js'
import { type Look, nodesOf, type Pattern } from './pattern.js'
import { SLACK } from './plain.js'
import { PLACES, Repair } from './repair.js'

// A text for a pattern whose parts depend on each other is drafted, then repaired, and drawn again if that fails.
// Each of these limits decides values, so none may change.

/** The steps that the repair of a draft may take, by the count of its characters and assertions. */
const fuelFor = (size: number): number => 5000 + 50 * size + 500 * Math.min(size, 1000)
/** The drafts, and the steps in all, within which a plan must give its first text. */
const TRIAL_DRAFTS = 500
const TRIAL_STEPS = 200_000
/** After this many drafts, a draw settles for that first text. */
const MAX_DRAFTS = 1000

interface Outcome {
  readonly text: string | undefined
  readonly steps: number
}

/** A filter that lets its last try through. */
class Tries extends Filtered<Outcome> {
  override passes(outcome: Outcome, tries: number): boolean {
    return tries >= this.maxTries || super.passes(outcome, tries)
  }
}

/** The search for the texts of one expression. */
class Search {
  readonly characters: Characters

  constructor(flags: string) {
    this.characters = new Characters(flags)
  }

  /** Any character. */
  any(): Pattern {
    return this.characters.set(this.characters.any(true))
  }

  finish(draft: Draft, [min, max]: Window, place: number): Outcome {
    const { cells, claims, lengths } = draft
    const steps = draft.steps + cells.length
    if (draft.isStuck || cells.length < min || cells.length > max) return { text: undefined, steps }
    const fuel = fuelFor(cells.length + claims.length)
    const matcher = new Matcher(cells, fuel)
    let isRight = new Repair(matcher, claims, place).run()
    // A draft that is right in its parts is a match, unless it rests on what an assertion captures.
    if (isRight && (draft.hasGuessed || draft.unseen.size > 0)) {
      const end: Look = { kind: 'look', part: this.any(), isBehind: false, isNegative: true }
      const look: Look = { ...end, part: { kind: 'sequence', parts: [lengths.root, end] }, isNegative: false }
      isRight = matcher.confirms({ look, at: 0, captures: {}, isTrue: true }) && matcher.fuel >= 0
    }
    const text = isRight ? cells.map(({ point }) => String.fromCodePoint(point)).join('') : undefined
    return { text, steps: steps + fuel - matcher.fuel }
  }

  /** The texts of `pattern` with one of these slacks for its open repeats, or nothing if a trial finds none. */
  plan(pattern: Pattern, window: Window, slacks: readonly number[]): Random<string> | undefined {
    const lengths = new Lengths(pattern)
    const allowed = lengths.allowed(window)
    if (allowed[0] > allowed[1]) return undefined
    const hasPlaces = nodesOf(pattern).some((node) => node.kind === 'look' && !node.anchor)
    const places = hasPlaces ? int(0, PLACES - 1) : of(0)
    const outcomes = (slacks.length > 1 ? pick(slacks) : of(slacks[0])).flatMap((slack) => {
      const draft = new Draft(lengths, this.characters.isUnicode)
      return tuple(draft.add(pattern, allowed, slack), places).map(([, place]) => this.finish(draft, allowed, place))
    })
    const source = seed(0).toSource()
    for (let drafts = 0, work = 0; drafts < TRIAL_DRAFTS && work < TRIAL_STEPS; drafts++) {
      const { text: first, steps } = outcomes.drawFrom(source)
      if (first !== undefined) {
        return new Tries(outcomes, ({ text }) => text !== undefined, MAX_DRAFTS).map(({ text }) => text ?? first)
      }
      work += steps
    }
    return undefined
  }

  /** If the usual slack fails, short repeats suit a pattern that forbids much, and long ones a pattern that asks for much. */
  texts(pattern: Pattern, min = 0, max?: number): Random<string> | undefined {
    const window = [min, max ?? MAX_LENGTH] as const
    const open = nodesOf(pattern).filter((node) => node.kind === 'repeat' && node.max === Infinity).length
    const slacks = [Math.max(max ?? 0, SLACK)]
    // If several repeats could each reach max, nearly every text would be that long.
    while (open > 1 && slacks[0] > 2) slacks.unshift(Math.ceil(slacks[0] / 3))
    const usual = this.plan(pattern, window, max === undefined ? [SLACK] : slacks)
    return usual ?? (open === 0 ? undefined : this.plan(pattern, window, [1, 8 * SLACK]))
  }

  /** `pattern` alone, and then with text after it, before it and on both sides, for its assertions to look at. */
  framings(pattern: Pattern): Pattern[] {
    if (!nodesOf(pattern).some((node) => node.kind === 'look' && !node.anchor)) return [pattern]
    const margin: Pattern = { kind: 'repeat', part: this.any(), min: 0, max: Infinity }
    const framed = [
      [pattern, margin],
      [margin, pattern],
      [margin, pattern, margin],
    ]
    return [pattern, ...framed.map((parts): Pattern => ({ kind: 'sequence', parts }))]
  }
}

/** The texts of any pattern, from `min` to `max` characters long. It throws if it finds none. */
export function constrainedTexts(regex: RegExp, pattern: Pattern, min = 0, max?: number): Random<string> {
  const search = new Search(regex.flags)
  const isLimited = min > 0 || max !== undefined
  let asked = ''
  for (const framed of search.framings(pattern)) {
    const texts = search.texts(framed, min, max)
    if (texts !== undefined) return texts
    // A margin is for the assertions alone, and never makes up a length.
    if (isLimited && search.texts(framed) !== undefined) {
      asked = ` of ${max === undefined ? `${min} or more` : `${min} to ${max}`} characters`
      break
    }
  }
  throw rangeError(
    `matching: found no string${asked} that matches /${regex.source}/${regex.flags}; ` +
      'there is none, or too few for its search',
  )
}
