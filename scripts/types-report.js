// Writes the public types to test/package/public-types.txt, so that a change to them shows in a diff.
// With --check, it fails if that file is stale. The report has no comments or paths, so moving code leaves it alone.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { declarations } from './build/declarations.js'
import { entryPoints, root } from './build/entry-points.js'

const REPORT = 'test/package/public-types.txt'
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
  const bare = text.replace(/^(export )?(declare )?/, '').replace(/import\("\.[^"]*"\)\./g, '')
  return ts.isVariableDeclaration(node) ? `const ${bare};` : bare
}

function report(folder) {
  const fileOf = (stem) => join(folder, `${stem}.d.ts`)
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
  const program = ts.createProgram(
    entryPoints.flatMap(({ stem, nodeStem }) => [stem, nodeStem].map(fileOf)),
    options,
  )
  const checker = program.getTypeChecker()
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const isOurs = (node) => join(node.getSourceFile().fileName).startsWith(folder)
  const isTopLevel = (node) => ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent))
  const [exported, mentioned] = [new Set(), new Set()]

  function noteMentions(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (symbol && resolved(symbol).declarations?.some((d) => isOurs(d) && isTopLevel(d)))
      mentioned.add(resolved(symbol))
    ts.forEachChild(node, noteMentions)
  }

  function textOf(symbol) {
    symbol.declarations.forEach(noteMentions)
    return symbol.declarations.map(print).join('\n')
  }

  function sectionsOf(title, module) {
    const [lines, inner] = [[], []]
    for (const alias of checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const symbol = resolved(alias)
      exported.add(symbol)
      if (symbol.declarations.some(ts.isSourceFile)) inner.push(...sectionsOf(`${title}: ${alias.name}`, symbol))
      else {
        const isType = symbol.flags & ts.SymbolFlags.Value && alias.declarations.some(ts.isTypeOnlyExportDeclaration)
        const notes = [alias.name !== symbol.name && `as ${alias.name}`, isType && 'as a type only'].filter(Boolean)
        lines.push(...notes.map((note) => `// Exported ${note}`), textOf(symbol))
      }
    }
    return [[title, lines], ...inner]
  }

  const moduleOf = (stem) => checker.getSymbolAtLocation(program.getSourceFile(fileOf(stem)))
  const sections = entryPoints.flatMap(({ name, stem, nodeStem }) => [
    ...sectionsOf(name, moduleOf(stem)),
    ...(nodeStem === stem ? [] : sectionsOf(`${name}, in Node`, moduleOf(nodeStem))),
  ])
  // A set's loop also visits what `textOf` adds to it.
  const hidden = []
  for (const symbol of mentioned) if (!exported.has(symbol)) hidden.push(textOf(symbol))
  const statements = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap((file) => file.statements)
  sections.push(['Not exported, but part of the above', hidden.sort()])
  sections.push(["Added to other packages' types", statements.filter(ts.isModuleDeclaration).map(print).sort()])
  const body = sections.map(([title, lines]) => `// ==== ${title}\n\n${lines.join('\n')}\n`)
  return ['// Written by `npm run types:report`.\n', ...body].join('\n')
}

mkdirSync(join(root, '.cache'), { recursive: true })
const folder = mkdtempSync(join(root, '.cache', 'types-'))
try {
  for (const [path, text] of declarations()) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  const text = report(folder)
  if (!process.argv.includes('--check')) writeFileSync(join(root, REPORT), text)
  else if (text !== readFileSync(join(root, REPORT), 'utf8')) {
    console.error(`The public types have changed. Run \`npm run types:report\`, and review the diff of ${REPORT}.`)
    process.exitCode = 1
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
