// V8 treats a module's own `const` as fixed. Any other top-level name (an import, an export, a function, a class) it
// loads and checks at each use, which costs a draw 10 to 15%. So this plugin makes constants of them in each chunk.
// That needs what holds in src: no import cycle, and no export that changes.
import { walk } from 'estree-walker'
import MagicString from 'magic-string'

/** The names that are worth a constant, which costs bundles a few bytes: those in a function, and not just to throw. */
function hotNames(program) {
  const names = new Set()
  let depth = 0
  walk(program, {
    enter({ type, name }, _, key) {
      if (type.includes('Function')) depth++
      const isRead = type === 'Identifier' && key !== 'id'
      if (depth > 0 && isRead && !name.startsWith('refuse')) names.add(name)
    },
    leave({ type }) {
      if (type.includes('Function')) depth--
    },
  })
  return names
}

function namesIn(node) {
  const names = new Set()
  walk(node, { enter: ({ type, name }) => type === 'Identifier' && names.add(name) })
  return names
}

/** The function declarations that an earlier statement may call as the chunk loads, and so must stay hoisted. */
function neededEarly({ body }) {
  const declarations = body.flatMap((statement) => statement.declarations ?? (statement.id ? [statement] : []))
  const byName = new Map(declarations.map((declaration) => [declaration.id.name, declaration]))
  const [seen, early] = [new Set(), new Set()]
  function reach(node, position) {
    if (node === undefined || seen.has(node)) return
    seen.add(node)
    if (node.type === 'FunctionDeclaration' && node.start > position) early.add(node)
    for (const name of namesIn(node)) reach(byName.get(name), position)
  }
  for (const node of declarations) if (node.init && !node.init.type.includes('Function')) reach(node, node.start)
  return early
}

/** `import { a } from './b.js'` becomes `import { a as a$in } from './b.js'; const a = a$in`. */
function copyImports(text, statement, hot) {
  if (!statement.source.value.startsWith('.')) return
  for (const { type, imported, local, start, end } of statement.specifiers) {
    if (type !== 'ImportSpecifier' || !hot.has(local.name)) continue
    text.update(start, end, `${imported.name} as ${local.name}$in`)
    text.appendLeft(statement.end, `\nconst ${local.name} = ${local.name}$in;`)
  }
}

/** `export { a }` becomes `const a$out = a; export { a$out as a }`. */
function copyExports(text, statement, hot) {
  for (const { local, exported, start, end } of statement.specifiers) {
    if (!hot.has(local.name)) continue
    text.update(start, end, `${local.name}$out as ${exported.name}`)
    text.appendLeft(statement.start, `const ${local.name}$out = ${local.name};\n`)
  }
}

/** `function f() {}` becomes `const f = function () {}`, and likewise a class. */
function bind(text, { id, start, end }) {
  text.remove(id.start, id.end).prependRight(start, `const ${id.name} = `).appendLeft(end, ';\n')
}

/** The plugin, for ES modules. In CommonJS a chunk is a function's body, in which V8 sees what never changes. */
export const constantBindings = {
  name: 'constant-bindings',
  renderChunk(code, { fileName }) {
    const program = this.parse(code)
    const hot = hotNames(program)
    const text = new MagicString(code)
    const variables = new Set()
    const early = neededEarly(program)
    const top = program.body.find(({ type }) => type === 'VariableDeclaration')?.start
    for (const statement of program.body) {
      const { type, id, start, end, kind, source } = statement
      if (type === 'ImportDeclaration') copyImports(text, statement, hot)
      else if (type === 'ClassDeclaration' && hot.has(id.name)) bind(text, statement)
      else if (type === 'FunctionDeclaration' && hot.has(id.name)) {
        bind(text, statement)
        // Moving no more than we must keeps related code together, which compresses better.
        if (early.has(statement)) text.move(start, end, top)
      } else if (kind === 'let' && statement.declarations[0].init?.type === 'ClassExpression') {
        // Rollup writes a class so when it has to rename it.
        text.update(start, start + kind.length, 'const')
      } else if (kind === 'let') for (const { id } of statement.declarations) variables.add(id.name)
      else if (type === 'ExportNamedDeclaration' && !source) {
        const unsafe = statement.specifiers.find(({ local }) => variables.has(local.name))
        if (unsafe) this.error(`${fileName} exports the variable ${unsafe.local.name}; export a function that reads it`)
        copyExports(text, statement, hot)
      }
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
  },
}
