// The rewrite of `**` and `**=`.
import { pow } from '../math/rounded/power.js'
import type { Edits } from './edits.js'
import { inner, type Node } from './syntax.js'

const isBigInt = (node: Node): boolean =>
  node.type === 'UnaryExpression' && node.operator === '-'
    ? isBigInt(inner(node.argument))
    : typeof node.value === 'bigint'

const numberOf = (node: Node): number => (node.type === 'Literal' && typeof node.value === 'number' ? node.value : NaN)

/** The value of a power of literals, such as `2 ** -53`, or NaN. */
function constantOf({ left, right }: Node): number {
  const isNegated = right.type === 'UnaryExpression' && right.operator === '-'
  const exponent = isNegated ? -numberOf(right.argument) : numberOf(right)
  // NaN to the power 0 is 1.
  return Number.isNaN(numberOf(left)) ? NaN : pow(numberOf(left), exponent)
}

/** Makes an assignment's target keep its parts, and returns an expression that reads the target through them. */
function holdTarget(target: Node, edits: Edits): string {
  if (target.type === 'Identifier') return edits.source(target)
  const { object, property, computed, start, end } = target
  const access = edits.operatorAfter(object.end)
  if (!computed) {
    if (object.type === 'Super') return `super.${edits.source(property)}`
    edits.call('hold', { start, end: access })
    return `${edits.use('held')}().${edits.source(property)}`
  }
  const key = `[${edits.use('heldKey')}()]`
  if (object.type === 'Super') {
    edits.text.update(access, access + 1, `[${edits.use('hold')}(null, (`).update(end - 1, end, `)), ${key.slice(1)}`)
    return `super${key}`
  }
  edits.text.prependRight(start, `${edits.use('hold')}(`)
  edits.text.update(access, access + 1, ', (').update(end - 1, end, `))${key}`)
  return `${edits.use('held')}()${key}`
}

/** Rewrites a `**` or a `**=`, after the expressions inside it. Each operand is still evaluated once, and in order. */
export function rewritePower(node: Node, edits: Edits): void {
  // With a bigint on one side, the result is exact or an error.
  if (isBigInt(inner(node.left)) || isBigInt(inner(node.right))) return
  const operator = edits.operatorAfter(node.left.end)
  if (node.operator === '**=') {
    const value = holdTarget(inner(node.left), edits)
    edits.text.update(operator, operator + 3, `=${edits.use('power')}(${value},`).appendLeft(node.end, ')')
  } else if (Number.isFinite(constantOf(node))) {
    edits.replace(node, ` ${constantOf(node)} `)
  } else {
    edits.text.update(operator, operator + 2, ',')
    edits.call('power', node)
  }
  edits.guardEnd(node)
}
