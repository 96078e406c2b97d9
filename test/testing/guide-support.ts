import { onTestFinished, vi } from 'vitest'
import { GLOBAL } from '../../src/testing/generate/guided/guide.js'
import { Probes } from '../../src/testing/guide/probes.js'
import { Rewriter } from '../../src/testing/guide/rewriter.js'

/** The guide, for one test, with no hook in any loader. `load` runs the body of a function as the file at `path`. */
export function useGuide() {
  const sites = new Int32Array(new SharedArrayBuffer(4))
  const rewriter = new Rewriter({ own: '/own/', sites, patterns: [], isCoverageOn: false })
  const probes = new Probes()
  const guide = { units: () => rewriter.units, isCoverageOn: () => false, watch: probes.watch.bind(probes) }
  vi.stubGlobal(GLOBAL, Object.assign(probes, { guide }))
  onTestFinished(() => vi.unstubAllGlobals())
  const rewrite = (source, path = '/app/code.js') => rewriter.rewrite(source, path)
  return { guide, rewriter, rewrite, load: (source, path = undefined) => new Function(rewrite(source, path))() }
}
