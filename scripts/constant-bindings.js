// V8 treats a module's own constant as fixed, but loads and checks an import or an export at each use, which costs a draw
// 10 to 15%. So the built ES modules use constant copies. That needs what holds in src: no import cycle, and no export
// that changes.
import ts from 'typescript'

/** The names that are worth a copy, which costs bundles a few bytes: those read in a function, and not just to throw. */
function hotNames(code) {
  const names = new Set()
  function visit(node, isInFunction) {
    const isRead = ts.isIdentifier(node) && node.parent.name !== node
    if (isInFunction && isRead && !node.text.startsWith('refuse')) names.add(node.text)
    ts.forEachChild(node, (child) => visit(child, isInFunction || ts.isFunctionLike(node)))
  }
  visit(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true), false)
  return names
}

/** Rewrites a module as tsc emits it. Every line keeps its number. */
export function withConstantBindings(code) {
  const hot = hotNames(code)
  let copies = ''
  const rewritten = code
    .replace(/^import \{ (.+?),? \} from ('\..+');/gm, (_, list, path) => {
      const names = list.split(', ').map((entry) => [entry.split(' ')[0], entry.split(' ').at(-1)])
      const imports = names.map(([name, local]) => `${name} as ${local}${hot.has(local) ? '$' : ''}`)
      const constants = names.map(([, local]) => (hot.has(local) ? ` const ${local} = ${local}$;` : ''))
      return `import { ${imports.join(', ')} } from ${path};${constants.join('')}`
    })
    .replace(/^export (const (\w+))/gm, (whole, declaration, name) => {
      if (!hot.has(name)) return whole
      copies += `const ${name}$ = ${name}; export { ${name}$ as ${name} };\n`
      return declaration
    })
  return rewritten + copies
}
