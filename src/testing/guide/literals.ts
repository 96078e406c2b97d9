import type { AnyNode } from 'acorn'
import type { Literal } from '../generate/guided/guide.js'
import type { Pattern } from '../generate/guided/include.js'
import { samplesOf } from './regex-samples.js'
import { bare, childrenOf, nameOf } from './syntax.js'

/** Functions whose strings name modules, tests, draws and errors, and what transpilers add. They are no inputs. */
const NAMING = /^(require|describe|it|test|draw|note|label|defineProperty|__\w+|\w*Error)$/

/** Whether the literals right under `node` are of no use as inputs. */
export function isNaming(node: AnyNode): boolean {
  if (node.type === 'CallExpression' || node.type === 'NewExpression') return NAMING.test(nameOf(node.callee) ?? '')
  if (node.type === 'ExpressionStatement') return node.directive !== undefined
  if (node.type === 'BinaryExpression') return [node.left, node.right].some(isTypeof)
  return /^(Import|Export(Named|All))/.test(node.type)
}

export function isTypeof(node: AnyNode): boolean {
  const inner = bare(node)
  return inner.type === 'UnaryExpression' && inner.operator === 'typeof'
}

/** The values that `node` itself spells: a literal, the text of a template, or a key that the code reads or defines. */
export function literalsOf(node: AnyNode): Literal[] {
  switch (node.type) {
    case 'Literal': {
      const { value, regex } = node
      if (regex !== undefined) return samplesOf(regex.pattern)
      return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint' ? [value] : []
    }
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'Literal' && typeof node.argument.value === 'number'
        ? [-node.argument.value]
        : []
    case 'TemplateElement':
      return [node.value.cooked ?? '']
    case 'Property':
      return node.computed || node.key.type !== 'Identifier' ? [] : [node.key.name]
    default:
      return []
  }
}

/** The name of the property that `node` reads from a value. That of a module, a class or `this` is no key of an input. */
export function keysReadBy(node: AnyNode): string[] {
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return []
  const isOwn =
    node.object.type === 'ThisExpression' || /^([A-Z]|__vi|import_|exports$|module$)/.test(nameOf(node.object) ?? '')
  return isOwn || node.property.name === 'length' ? [] : [node.property.name]
}

/** The patterns that the source gives to `include` as literals, within something that is named `guide`. */
export function includesIn(node: AnyNode, isInGuide = false): Pattern[] {
  const name = node.type === 'Property' ? nameOf(node.key) : node.type === 'VariableDeclarator' ? nameOf(node.id) : ''
  if (!(isInGuide && name === 'include' && node.type === 'Property')) {
    return childrenOf(node).flatMap((child) => includesIn(child, isInGuide || name === 'guide'))
  }
  const items = node.value.type === 'ArrayExpression' ? node.value.elements : [node.value]
  return items.flatMap((item): Pattern[] => {
    if (item?.type !== 'Literal') return []
    return item.regex !== undefined
      ? [new RegExp(item.regex.pattern, item.regex.flags)]
      : typeof item.value === 'string'
        ? [item.value]
        : []
  })
}
