import { Case, type Witness } from '../case/case.js'
import { type Log, readLog } from '../choice/log.js'
import type { DrawNode } from '../choice/node.js'
import type { Answer } from '../choice/range.js'
import { inTurn } from '../generate/replay.js'
import { enclose, isName, quoted, show, visible } from './show.js'

/** The words that `const` cannot declare. */
const RESERVED =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/

interface Draw {
  readonly node: DrawNode
  readonly value: unknown
  /** The value as it was drawn, before the test could write to it. */
  readonly text: string
  /** Where its entries lie in the log. */
  readonly place: readonly [start: number, end: number]
}

interface Step {
  readonly rule: string
  readonly draws: Draw[]
  /** Its notes, and the steps of a series within it. */
  readonly after: (Step | string)[]
  isSkipped: boolean
}

const commentOf = (text: string): string[] => text.split(/\r?\n/).map((line) => `// ${visible(line)}`)

/** A step as a call of its rule, with its draws as the arguments. */
function linesOfStep({ rule, draws, after, isSkipped }: Step): string[] {
  const callee = isName(rule) && !RESERVED.test(rule) ? rule : `rules[${quoted(rule)}]`
  const names = draws.map(({ node }) => node.name)
  const isByName = names.length > 0 && !names.includes(undefined) && new Set(names).size === names.length
  const items = draws.map(({ node: { name }, text }) => {
    if (name === undefined) return text
    return isByName ? `${isName(name) ? name : quoted(name)}: ${text}` : `/* ${visible(name)} */ ${text}`
  })
  const call = isByName ? enclose(`${callee}({`, items, '})') : enclose(`${callee}(`, items, ')')
  const inner = after.flatMap((part) => (typeof part === 'string' ? commentOf(part) : linesOfStep(part)))
  return [`${call}${isSkipped ? ' // skipped by assume' : ''}`, ...inner.map((line) => `  ${line}`)]
}

/** The value of `draw` as it was drawn. If the test has written to it, it is drawn again from its choices. */
function pristine({ node, value, text, place }: Draw, log: Log): unknown {
  if (typeof value !== 'object' || show(value) === text) return value
  const values: Answer[] = []
  readLog(log.slice(...place), { open() {}, close() {}, choice: (_range, answer) => values.push(answer) })
  try {
    const again = new Case(inTurn(values)()).draw(node.random)
    // An item of `pick` is the same object in every draw, and a `Random` may read what the test has changed since.
    return show(again) === text ? again : value
  } catch {
    return value
  }
}

/** What one case drew and did, for its report. */
export class Transcript implements Witness {
  readonly draws: Draw[] = []
  readonly parts: (Draw | Step | string)[] = []
  readonly openSteps: Step[] = []

  drew(node: DrawNode, value: unknown, place: Draw['place']): void {
    const draw: Draw = { node, value, text: show(value), place }
    this.draws.push(draw)
    ;(this.openSteps.at(-1)?.draws ?? this.parts).push(draw)
  }

  note(text: string): void {
    ;(this.openSteps.at(-1)?.after ?? this.parts).push(text)
  }

  startStep(rule: string): void {
    const step: Step = { rule, draws: [], after: [], isSkipped: false }
    ;(this.openSteps.at(-1)?.after ?? this.parts).push(step)
    this.openSteps.push(step)
  }

  endStep(isSkipped: boolean): void {
    ;(this.openSteps.pop() as Step).isSkipped = isSkipped
  }

  /** The values that were drawn, in order. `log` is that of the case. */
  values(log: Log): unknown[] {
    return this.draws.map((draw) => pristine(draw, log))
  }

  /** The case as JavaScript: a constant for each draw, a call for each step, and a comment for each note. */
  lines(): string[] {
    const counts = new Map<string, number>()
    const declared = new Set<string>()
    const declare = ({ node: { name = 'value' }, text }: Draw): string => {
      const stem = name.replace(/[^\w$]+/g, '_').replace(/^(?=\d|$)/, '_')
      let variable = stem
      while (declared.has(variable) || RESERVED.test(variable)) {
        counts.set(stem, (counts.get(stem) ?? 1) + 1)
        variable = `${stem}${/\d$/.test(stem) ? '_' : ''}${counts.get(stem)}`
      }
      declared.add(variable)
      return `const ${variable} = ${text}${stem === name ? '' : ` // ${visible(name)}`}`
    }
    return this.parts.flatMap((part) => {
      if (typeof part === 'string') return commentOf(part)
      return 'rule' in part ? linesOfStep(part) : declare(part)
    })
  }
}
