import { type AnyNode, type Options, type Program, parse } from 'acorn'

const OPTIONS: Options = { ecmaVersion: 'latest', preserveParens: true }

/** The tree of a module, of a script, or of the body of a CommonJS module. */
export function treeOf(source: string): Program {
  try {
    return parse(source, { ...OPTIONS, sourceType: 'commonjs' })
  } catch (first) {
    try {
      return parse(source, { ...OPTIONS, sourceType: 'module' })
    } catch (second) {
      const reach = (error: unknown): number => (error as { pos?: number }).pos ?? 0
      throw reach(first) > reach(second) ? first : second
    }
  }
}

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string'

/** The nodes right under `node`, in the order of the source. */
export const childrenOf = (node: AnyNode): AnyNode[] =>
  Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start - b.start)

export const isFunction = (node: AnyNode): node is Extract<AnyNode, { generator: boolean }> =>
  node.type.includes('Function')

/** `node` without its brackets. */
export const bare = (node: AnyNode): AnyNode => (node.type === 'ParenthesizedExpression' ? bare(node.expression) : node)

/** The name of a variable or of a property, also of `(0, a.b)`, as transpilers write an import. */
export function nameOf(node: AnyNode): string | undefined {
  const inner = bare(node)
  if (inner.type === 'Identifier') return inner.name
  if (inner.type === 'SequenceExpression') return nameOf(inner.expressions[inner.expressions.length - 1])
  if (inner.type === 'Literal') return typeof inner.value === 'string' ? inner.value : undefined
  return inner.type === 'MemberExpression' && !inner.computed ? nameOf(inner.property) : undefined
}
