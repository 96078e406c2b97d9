import { runInThisContext } from 'node:vm'
import { GLOBAL, type Guide } from '../generate/guided/guide.js'
import { slashed } from '../generate/guided/include.js'
import { hookNode, hookVm } from './loaders.js'
import { Probes } from './probes.js'
import { Rewriter } from './rewriter.js'

/**
 * V8 counts coverage by offsets in the text that it ran, which probes would move. Node turns that on by a flag or a
 * variable, and Vitest and Jest through node:inspector.
 */
function isCoverageOn(host: NodeJS.Process & { moduleLoadList?: string[] }): boolean {
  if (host.env.NODE_V8_COVERAGE || host.execArgv.includes('--experimental-test-coverage')) return true
  return host.moduleLoadList?.includes('NativeModule inspector') ?? false
}

/** Makes the global that probes call, and hooks the loaders. `url` is that of the entry point. */
export function install(url: string): void {
  if (GLOBAL in globalThis) return
  // Jest runs each test file in a context of its own, with a copy of `process`.
  const host = runInThisContext('globalThis') as typeof globalThis
  const root = new URL('../../../../', url)
  const rewriter = new Rewriter({
    own: slashed(new URL('lib/', root).href),
    sites: new Int32Array(new SharedArrayBuffer(4)),
    patterns:
      process.env.SAMEDICE_INCLUDE?.split(',')
        .map((name) => name.trim())
        .filter(Boolean) ?? [],
    isCoverageOn: isCoverageOn(host.process),
  })
  const probes = new Probes()
  const guide: Guide = {
    units: () => rewriter.catchUp().units,
    isCoverageOn: () => rewriter.setup.isCoverageOn,
    watch: (listener, run) => probes.watch(listener, run),
  }
  const rewrite = (source: string, path: string): string => {
    rewriter.setup.isCoverageOn ||= isCoverageOn(host.process)
    return rewriter.rewrite(source, path)
  }
  Object.defineProperty(globalThis, GLOBAL, { value: Object.assign(probes, { guide, rewrite }), configurable: true })
  hookVm(host)
  if (host === globalThis) hookNode(rewriter, rewrite, new URL('lib/esm/testing/guide/hooks.js', root))
}
