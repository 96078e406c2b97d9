import module from 'node:module'
import vm from 'node:vm'
import { MessageChannel } from 'node:worker_threads'
import { GLOBAL } from '../generate/guided/guide.js'
import { type Loaded, type Rewrite, rewritten, scriptOf } from './loaded.js'
import type { Rewriter } from './rewriter.js'

type Method = (this: unknown, ...args: never[]) => unknown
type Options =
  { filename?: string; identifier?: string; parsingContext?: object; context?: object } | string | undefined

const HOOKED = /* @__PURE__ */ Symbol.for('samedice.guide.hooked')

/** Replaces the method `name` of `owner`, if it has one, by what `wrap` makes of it. */
function replace<F extends Method>(owner: object, name: string, wrap: (original: F) => F): void {
  const methods = owner as Record<string, F | undefined>
  const original = methods[name]
  if (original !== undefined) methods[name] = wrap(original)
}

/**
 * Vitest and Jest compile each file themselves, after their own transforms, through node:vm. Code gets probes only if
 * it runs in a context that has the guide, since one process may run the tests of several projects.
 */
export function hookVm(host: object): void {
  if (HOOKED in vm) return
  Object.defineProperty(vm, HOOKED, { value: true })
  const inContext = (context: object | undefined, code: string, options: Options): string => {
    const path = typeof options === 'string' ? options : (options?.filename ?? options?.identifier)
    const probes = ((context ?? host) as { [GLOBAL]?: { rewrite: Rewrite } })[GLOBAL]
    return typeof code === 'string' && typeof path === 'string' && probes !== undefined
      ? probes.rewrite(code, path)
      : code
  }
  replace<typeof vm.runInThisContext>(
    vm,
    'runInThisContext',
    (run) => (code, options) => run(inContext(host, code, options), options),
  )
  replace<typeof vm.runInContext>(
    vm,
    'runInContext',
    (run) => (code, context, options) => run(inContext(context, code, options), context, options),
  )
  replace<typeof vm.compileFunction>(
    vm,
    'compileFunction',
    (compile) => (code, params, options) => compile(inContext(options?.parsingContext, code, options), params, options),
  )
  const classes = vm as { Script: typeof vm.Script; SourceTextModule?: typeof vm.SourceTextModule }
  const { Script, SourceTextModule } = classes
  // Jest 29 names the context only when it runs a script.
  classes.Script = new Proxy(Script, {
    construct(_, [code, options], target) {
      const script = Reflect.construct(Script, [code, options], target) as vm.Script
      replace<vm.Script['runInContext']>(script, 'runInContext', (run) => (context, how) => {
        const probed = inContext(context, code, options)
        return run.call(probed === code ? script : new Script(probed, options), context, how)
      })
      return script
    },
  })
  if (SourceTextModule === undefined) return
  classes.SourceTextModule = new Proxy(SourceTextModule, {
    construct: (_, [code, options], target) =>
      Reflect.construct(SourceTextModule, [inContext(options?.context, code, options), options], target),
  })
}

type RegisterHooks = (hooks: {
  load(url: string, context: unknown, next: (url: string, context: unknown) => Loaded): Loaded
}) => unknown

/** Hooks `require` and `import`. `hooks` is the file that Node's thread for loader hooks runs. */
export function hookNode(rewriter: Rewriter, rewrite: Rewrite, hooks: URL): void {
  type Compile = (this: unknown, source: string, path: string, format?: string) => unknown
  replace<Compile>(module.prototype, '_compile', (compile) => {
    return function (source, path, format) {
      return compile.call(this, rewrite(scriptOf(source, format), path), path, format)
    }
  })
  const { register, registerHooks } = module as { register?: typeof module.register; registerHooks?: RegisterHooks }
  let turn = 0
  const hookImports = (): void => {
    // Before Node 25, hooks on this thread could break those on the other.
    if (registerHooks !== undefined && Number.parseInt(process.versions.node, 10) >= 25) {
      registerHooks({ load: (url, context, next) => rewritten(next(url, context), url, rewrite) })
    } else if (register !== undefined) {
      const { port1, port2 } = new MessageChannel()
      rewriter.catchUp().ports.push(port1)
      register(`${hooks}?${turn++}`, { data: { setup: rewriter.setup, port: port2 }, transferList: [port2] })
    }
  }
  hookImports()
  // The hook that was added last sees the final code. So ours is added again after each other, such as that of tsx.
  for (const name of ['register', 'registerHooks']) {
    replace<Method>(module, name, (original) => (...args) => {
      const result = original.apply(module, args)
      hookImports()
      return result
    })
  }
  module.syncBuiltinESMExports()
}
