// Compiles src into lib/esm and lib/cjs: one file a module, with its types beside it.
import { spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { withConstantBindings } from './constant-bindings.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const lib = join(root, 'lib')
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

function compile(project) {
  // Messages go to standard error, since `npm pack --json` shares standard output with this script.
  const { status } = spawnSync(process.execPath, [tsc, '-p', project], { cwd: root, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * Makes each export a plain property that is written once, which V8 can treat as a constant.
 * tsc first sets every export to undefined and then redefines re-exports as getters, so that `R.step` in a user's loop
 * would be a dictionary look-up and a call. Getters matter only for re-exports that change or lie on an import cycle,
 * and ours are constants, re-exported by entry points.
 */
function withPlainExports(code) {
  return code
    .replace(/^(?:exports\.[\w$]+ = )+void 0;\r?\n/gm, '')
    .replace(
      /^Object\.defineProperty\(exports, "([\w$]+)", \{ enumerable: true, get: function \(\) \{ return (.+); \} \}\);/gm,
      'exports.$1 = $2;',
    )
}

/**
 * Hides the members that are tagged `@internal` from users' types. tsc's `stripInternal` would drop whole tagged
 * declarations too, and leave other declarations importing them.
 */
function withoutInternalMembers(code) {
  let kept = ''
  let position = 0
  const isInternal = (member) => ts.getJSDocTags(member).some((tag) => tag.tagName.text === 'internal')
  for (const statement of ts.createSourceFile('types.d.ts', code, ts.ScriptTarget.Latest, true).statements) {
    for (const member of statement.members?.filter(isInternal) ?? []) {
      kept += code.slice(position, member.pos)
      position = member.end
    }
  }
  return kept + code.slice(position)
}

function rewrite(folder, extension, change) {
  for (const name of readdirSync(folder, { recursive: true })) {
    const file = join(folder, name)
    if (name.endsWith(extension)) writeFileSync(file, change(readFileSync(file, 'utf8')))
  }
}

rmSync(lib, { recursive: true, force: true })
compile('tsconfig.json')
compile('tsconfig.cjs.json')

rewrite(lib, '.d.ts', withoutInternalMembers)
rewrite(join(lib, 'esm'), '.js', withConstantBindings)
rewrite(join(lib, 'cjs'), '.js', withPlainExports)
// Bundlers read `sideEffects` from the nearest manifest, so this one repeats it.
writeFileSync(join(lib, 'cjs', 'package.json'), `${JSON.stringify({ type: 'commonjs', sideEffects: false })}\n`)
chmodSync(join(lib, 'esm', 'cli', 'main.js'), 0o755)
