// `sideEffects` lets a user's bundler drop whole files only. Within a chunk it keeps any declaration that might run
// code, such as a class with a computed key or a table with a spread. So this plugin wraps each such declaration in a
// call that is marked as pure. It leaves alone the entry points that are imported for their effect.
import MagicString from 'magic-string'
import { effectStems, sourceOf } from './entry-points.js'

const [OPEN, CLOSE] = ['/* @__PURE__ */ (() => (', '))()']

/** Whether every bundler can see that evaluating `node` has no effect. */
function isInert(node) {
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return true
    case 'UnaryExpression':
      return node.argument.type === 'Literal'
    case 'ArrayExpression':
      return node.elements.every((element) => element === null || isInert(element))
    case 'ObjectExpression':
      return node.properties.every(({ computed, value }) => computed === false && isInert(value))
    case 'CallExpression':
    case 'NewExpression':
      return node._rollupAnnotations?.some(({ type }) => type === 'pure') && node.arguments.every(isInert)
    case 'ClassDeclaration':
    case 'ClassExpression':
      return (!node.superClass || isInert(node.superClass)) && node.body.body.every(isInertMember)
    default:
      return false
  }
}

const isInertMember = (member) => member.computed === false && (member.type === 'MethodDefinition' || !member.static)

/** The plugin. */
export const droppable = {
  name: 'droppable',
  renderChunk(code, { fileName, moduleIds }) {
    const effect = effectStems.find((stem) => moduleIds.includes(sourceOf(stem)))
    if (effect !== undefined) {
      if (/\/(install|guide)(\/[^/]+)?\.js$/.test(fileName)) return null
      this.error(`src/${effect}.ts has an effect on import, but \`sideEffects\` in package.json misses ${fileName}`)
    }
    const text = new MagicString(code)
    for (const statement of this.parse(code).body) {
      if (statement.type === 'ClassDeclaration' && !isInert(statement)) {
        text
          .prependRight(statement.start, `const ${statement.id.name} = ${OPEN}`)
          .appendLeft(statement.end, `${CLOSE};`)
      }
      for (const { init } of statement.declarations ?? []) {
        if (init && !isInert(init)) text.prependRight(init.start, OPEN).appendLeft(init.end, CLOSE)
      }
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
  },
}
