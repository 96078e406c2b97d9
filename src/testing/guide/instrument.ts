import type { AnyNode, BinaryExpression, CallExpression } from 'acorn'
import { GLOBAL, type Literal } from '../generate/guided/guide.js'
import { isNaming, isTypeof, keysReadBy, literalsOf } from './literals.js'
import type { Probes } from './probes.js'
import { bare, childrenOf, isFunction, nameOf } from './syntax.js'

/** Text to put in the place of `length` characters at `start`. It adds no line. A `#` in it stands for its site. */
export interface Edit {
  readonly start: number
  readonly length: number
  readonly text: string
  readonly site: number
}

/** The probe of each comparison. A leading `!` negates it. */
const COMPARISONS: Readonly<Record<string, `${'!' | ''}${keyof Probes}`>> = {
  '===': 'same',
  '!==': '!same',
  '==': 'alike',
  '!=': '!alike',
  '<': 'below',
  '<=': 'atMost',
  '>': 'above',
  '>=': 'atLeast',
}

/** Methods that look for their first argument. */
const SEEKING = /^(includes|startsWith|endsWith|indexOf|lastIndexOf|split|replace|replaceAll|has|get)$/

/** The start of a call of a probe. The space keeps it apart from a keyword, as in `return(a)?b:c`. */
const call = (probe: keyof Probes): string => ` ${GLOBAL}.${probe}(`

/** Finds the places for probes in one file, and its literals. */
export class Instrumenter {
  readonly edits: Edit[] = []
  readonly literals = new Map<number, Literal[]>()
  readonly conditions = new Set<number>()
  sites = 0

  constructor(readonly source: string) {}

  insert(start: number, text: string, site = 0, length = 0): void {
    this.edits.push({ start, length, text, site })
  }

  /** Visits `node`, with `before` and `after` around it. */
  wrap(node: AnyNode, owner: number, before: string, after: string, site = this.sites++): void {
    this.insert(node.start, before, site)
    this.visit(node, owner)
    this.insert(node.end, after)
  }

  conditionSite(): number {
    this.conditions.add(this.sites)
    return this.sites++
  }

  wrapCondition(node: AnyNode, probe: keyof Probes): void {
    const site = this.conditionSite()
    this.wrap(node, site, `${call(probe)}#,(`, '))', site)
  }

  note(owner: number, literals: readonly Literal[]): void {
    if (literals.length > 0) this.literals.get(owner)?.push(...literals) ?? this.literals.set(owner, [...literals])
  }

  /** The operator of a comparison that gets a probe, and its place. One with a comment beside it gets none. */
  operatorOf(node: AnyNode): number | undefined {
    if (node.type !== 'BinaryExpression' || !Object.hasOwn(COMPARISONS, node.operator)) return undefined
    const gap = this.source.slice(node.left.end, node.right.start)
    if (gap.trim() !== node.operator || isTypeof(node.left) || isTypeof(node.right)) return undefined
    return node.left.end + gap.indexOf(node.operator)
  }

  compare(node: BinaryExpression, place: number): void {
    const probe = COMPARISONS[node.operator]
    const isNegated = probe[0] === '!'
    const start = call(probe.replace('!', '') as keyof Probes)
    const site = this.conditionSite()
    this.insert(node.start, `${isNegated ? '!' : ''}${start}#,`, site)
    this.visit(node.left, site)
    this.insert(place, ',', 0, node.operator.length)
    this.visit(node.right, site)
    this.insert(node.end, ')')
  }

  /** Visits an expression whose truth picks a branch. */
  condition(node: AnyNode, owner: number): void {
    const inner = bare(node)
    if (inner.type === 'UnaryExpression' && inner.operator === '!') this.condition(inner.argument, owner)
    else if (inner.type === 'LogicalExpression')
      for (const side of [inner.left, inner.right]) this.condition(side, owner)
    else if (inner.type === 'Literal' || this.operatorOf(inner) !== undefined) this.visit(node, owner)
    else this.wrapCondition(node, 'test')
  }

  /** Visits the body of a function or of a loop, with a probe at its start. Literals go to `owner`, or else to it. */
  body(node: AnyNode, owner: number | undefined): void {
    const site = this.sites++
    const probe = `${call('enter')}#);`
    if (node.type === 'BlockStatement') {
      const directives = node.body
        .filter((line) => line.type === 'ExpressionStatement')
        .filter((line) => line.directive)
      if (directives.some(({ directive }) => directive === 'use asm')) return
      this.insert(directives[directives.length - 1]?.end ?? node.start + 1, `;${probe}`, site)
      this.visit(node, owner ?? site)
    } else this.wrap(node, owner ?? site, `{${probe}${owner === undefined ? 'return ' : ''}`, '}', site)
  }

  /** The text of the receiver of a method, if reading it once more can have no effect: a variable, or an import. */
  receiverOf({ callee }: CallExpression): string | undefined {
    if (callee.type !== 'MemberExpression') return undefined
    const text = this.source.slice(callee.object.start, callee.object.end)
    return /^(?:(?:__vi|import_)\w+\.)?[\w$]+$/.test(text) && text !== 'super' ? text : undefined
  }

  /** `owner` is the site of the condition or the function that `node` lies in, or -1. */
  visit(node: AnyNode, owner: number, isNamed = false): void {
    if (!isNamed) this.note(owner, literalsOf(node))
    // A property may be a key of the input. Most are not, unless a condition asks after them.
    if (!isNamed) this.note(this.conditions.has(owner) ? owner : -1, keysReadBy(node))
    // Within `with`, any name may be a property. Istanbul keeps its counters in a function named so.
    if (node.type === 'WithStatement' || (node.type === 'FunctionDeclaration' && node.id?.name.startsWith('cov_')))
      return
    const place = this.operatorOf(node)
    if (place !== undefined) this.compare(node as BinaryExpression, place)
    else for (const child of childrenOf(node)) this.visitChild(node, child, owner, isNamed)
  }

  visitChild(node: AnyNode, child: AnyNode, owner: number, isNamed: boolean): void {
    const is = (key: string): boolean => (node as unknown as Record<string, unknown>)[key] === child
    if (isFunction(node) && is('body')) this.body(child, undefined)
    else if (/^(ForIn|ForOf|Catch)/.test(node.type) && is('body')) this.body(child, owner)
    else if (node.type === 'SwitchStatement' && is('discriminant'))
      this.wrap(child, owner, `${call('switchOn')}(`, '))')
    else if (node.type === 'SwitchCase' && is('test')) this.wrapCondition(child, 'label')
    else if (is('test') || (node.type === 'LogicalExpression' && is('left'))) this.condition(child, owner)
    else if (node.type === 'CallExpression' && child === node.arguments[0] && isSought(node)) {
      const receiver = this.receiverOf(node)
      this.wrap(child, owner, `${call('seek')}#,`, receiver === undefined ? ')' : `,${receiver})`)
    } else {
      const isText = child.type.startsWith('Template') || child.type === 'Literal' || child.type === 'BinaryExpression'
      this.visit(
        child,
        owner,
        is('callee') || (isText && ((isNamed && node.type !== 'MemberExpression') || isNaming(node))),
      )
    }
  }
}

const isSought = ({ callee, arguments: [needle] }: CallExpression): boolean =>
  callee.type === 'MemberExpression' &&
  SEEKING.test(nameOf(callee) ?? '') &&
  needle.type !== 'SpreadElement' &&
  needle.type !== 'Literal'

/** The edits in the order of the source, with the sites numbered from `base`. */
export const numbered = (edits: readonly Edit[], base: number): Edit[] =>
  edits
    .map((edit) => ({ ...edit, text: edit.text.replace('#', `${base + edit.site}`) }))
    .sort((a, b) => a.start - b.start)

/** `source` with `edits`, which are in order. */
export function applied(source: string, edits: readonly Edit[]): string {
  const parts: string[] = []
  let done = 0
  for (const { start, length, text } of edits) {
    parts.push(source.slice(done, start), text)
    done = start + length
  }
  return parts.join('') + source.slice(done)
}
