// The rewrite of an expression that is, or may be, the global `Math`.
import * as inexact from '../math/rounded/inexact.js'
import type { Edits } from './edits.js'
import { followsNew, isWritten, mayShortCircuit, type Node, nameOf, outer, type Path } from './syntax.js'

const isInexact = (name: string | undefined): name is string => name !== undefined && Object.hasOwn(inexact, name)

const UNSEEDED = 'is not seeded'

/** Leaves it to the runtime to see whether the value is `Math`, and to put the stand-in there if it is. */
function useStandIn(path: Path, edits: Edits): void {
  const { node, parent } = path
  if (mayShortCircuit(node) && parent.node.type !== 'ChainExpression') {
    // A call around a part of an optional chain would keep `?.` from skipping the rest.
    edits.doubt(parent.node, "may be the engine's")
    return
  }
  edits.call('exact', node)
  if (followsNew(path)) edits.text.prependRight(node.start, '(').appendLeft(node.end, ')')
  if (parent.node.shorthand) edits.text.prependRight(node.start, 'Math:')
}

function rewriteMember(path: Path, member: Path, isGlobal: boolean, edits: Edits): void {
  const name = nameOf(member.node)
  if (isWritten(member)) {
    if (isGlobal && isInexact(name)) edits.doubt(member.node, 'is changed, which rewritten code will not see')
  } else if (name === undefined) {
    useStandIn(path, edits)
    if (isGlobal) edits.doubt(member.node, 'may be Math.random')
  } else if (isInexact(name)) {
    if (isGlobal) edits.replace(member.node, edits.use(name))
    else useStandIn(path, edits)
  } else if (name === 'random' && (isGlobal || /^(globalThis|window|self|global)\W/.test(edits.source(path.node)))) {
    edits.doubt(member.node, UNSEEDED)
  }
}

/** `const { sin, PI } = Math` gets an object of just those members, so that the other functions stay out of the bundle. */
function rewriteDestructuring(math: Node, pattern: Node, edits: Edits): void {
  const names = pattern.properties.map(nameOf)
  if (names.includes('random')) edits.doubt(pattern, `takes Math.random, which ${UNSEEDED}`)
  if (!names.some(isInexact)) return
  const members = names.map((name) => {
    const key = `[${JSON.stringify(name)}]`
    return `${key}: ${isInexact(name) ? edits.use(name) : `Math${key}`}`
  })
  edits.replace(math, `{ ${members.join(', ')} }`)
}

/**
 * Rewrites a variable or a member that is named `Math`. It `isGlobal` if no declaration can hide the global one. If one
 * can, or it is a member as in `window.Math`, only the running program can tell what it is.
 */
export function rewriteMath(path: Path, isGlobal: boolean, edits: Edits): void {
  const whole = path.parent.node.type === 'ChainExpression' ? outer(path.parent) : outer(path)
  const { field, parent } = whole
  const { type, operator = '', id } = parent.node
  const isTested = (field === 'test' && type !== 'SwitchCase') || type === 'UnaryExpression' || operator === 'in'
  // A member named `Math` that is called must keep its `this`.
  const isCalled = field === 'callee' || field === 'tag'
  if (isWritten(path)) {
    if (isGlobal) edits.doubt(path.node, 'is replaced, which rewritten code will not see')
  } else if (type === 'MemberExpression' && field === 'object') {
    rewriteMember(path, parent, isGlobal, edits)
  } else if (/^[!=]==?$/.test(operator)) {
    // Polyfills find the global object by `it.Math === Math`. `compareWithMath` sees to the other side.
  } else if (isGlobal && field === 'init' && id?.properties?.every((property) => nameOf(property) !== undefined)) {
    rewriteDestructuring(path.node, id, edits)
  } else if (!isTested && !isCalled) {
    useStandIn(path, edits)
    if (isGlobal) edits.doubt(path.node, 'is passed on, so a use of its random cannot be seen')
  }
}

/** Keeps `x === Math` true where `x` is the stand-in. */
export function compareWithMath({ left, right }: Node, edits: Edits): void {
  for (const side of [left, right]) {
    if (side.type === 'Literal') continue
    const isSequence = side.type === 'SequenceExpression'
    if (isSequence) edits.text.prependRight(side.start, '(').appendLeft(side.end, ')')
    edits.call('real', side)
  }
}
