// The rewrite of one module.
import type { walk } from 'estree-walker'
import type MagicString from 'magic-string'
import { Edits, type Runtime } from './edits.js'
import { compareWithMath, rewriteMath } from './members.js'
import { rewritePower } from './powers.js'
import { inner, isType, isVariable, type Node, nameOf, type Path, scopeDeclaredBy } from './syntax.js'

/** Text without a match needs no parsing. The two stars that open a comment do not count. */
export const SUSPECT = /\bMath\b|(?<!(?:^|\s)\/)\*\*/

const isNamedMath = (node: Node): boolean =>
  (node.type === 'Identifier' ? node.name : node.type === 'MemberExpression' && nameOf(node)) === 'Math'

/** Whether this is a call of `eval` or `Function` on text that may hold inexact arithmetic. */
const isSuspectEval = (node: Node): boolean =>
  /^(Call|New)Expression$/.test(node.type) &&
  /^(eval|Function)$/.test(node.callee.name ?? '') &&
  node.arguments.some(({ type, value }) => type !== 'Literal' || SUSPECT.test(String(value)))

/** The nodes of the program that are not types, each after those inside it. */
function pathsIn(program: Node, walker: typeof walk): Path[] {
  const paths: Path[] = []
  let current: Path
  walker(program as never, {
    enter(node, _, field) {
      if (isType(node as unknown as Node)) return this.skip()
      current = { node: node as unknown as Node, field: String(field), parent: current }
    },
    leave() {
      paths.push(current)
      current = current.parent
    },
  })
  return paths
}

/** Edits `text`, whose tree is `program`, to import exact arithmetic from `runtime`. Returns what may still differ. */
export function rewrite(text: MagicString, program: Node, runtime: Runtime, walker: typeof walk): string[] {
  const edits = new Edits(text)
  const paths = pathsIn(program, walker)
  const variables = new Set(
    paths.filter((path) => path.node.type === 'Identifier' && isNamedMath(path.node) && isVariable(path)),
  )
  const shadows = [
    ...[...variables].flatMap((path) => scopeDeclaredBy(path) ?? []),
    ...paths
      .filter(({ field, parent }) => field === 'body' && parent.node.type === 'WithStatement')
      .map(({ node }) => node),
  ]
  // An imported `Math`, such as that of samedice/math, is the business of the module that exports it.
  const isImported = [...variables].some(({ field }) => field === 'local')

  for (const path of paths) {
    const { node, field, parent } = path
    if (variables.has(path)) {
      if (isImported || scopeDeclaredBy(path) !== undefined) continue
      rewriteMath(path, !shadows.some(({ start, end }) => start <= node.start && node.end <= end), edits)
    } else if (node.type === 'MemberExpression' && isNamedMath(node)) {
      rewriteMath(path, false, edits)
    } else if (node.operator === '**' || node.operator === '**=') {
      rewritePower(node, edits)
    } else if (/^[!=]==?$/.test(node.operator ?? '') && [node.left, node.right].map(inner).some(isNamedMath)) {
      compareWithMath(node, edits)
      edits.guardEnd(node)
    } else if (isSuspectEval(node)) {
      edits.doubt(node, 'runs text, which is not rewritten')
    } else if (field === 'properties' && parent.node.type === 'ObjectPattern' && nameOf(node) === 'Math') {
      // In `const { Math } = window` the variable has the name, and each use of it is rewritten.
      if (!node.shorthand) edits.doubt(node, "may take the engine's Math under another name")
    }
  }
  edits.finish(program, runtime)
  return [...edits.doubts].map(([line, count]) => (count > 1 ? `${line} (${count} times)` : line))
}
