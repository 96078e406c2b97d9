import type { Source } from '../../core/state/source.js'
import { Constants } from '../generate/guided/constants.js'
import { Director } from '../generate/guided/director.js'
import { findGuide, type Guide } from '../generate/guided/guide.js'
import { isIncluded } from '../generate/guided/include.js'
import { Watcher } from '../generate/guided/watcher.js'
import type { Settings } from './options.js'
import { show } from './show.js'

const EARLY = 'by `node --import samedice/test/guide`, or in `setupFiles` of Vitest or Jest'

/** The warnings that have been given. */
const said = /* @__PURE__ */ new Set<string>()

function warnOnce(text: string): void {
  if (said.has(text)) return
  said.add(text)
  console.warn(`samedice: ${text}`)
}

/** With no probes there is no telling what a test reaches, so every file of the code under test gives its literals. */
function readAll(guide: Guide, includes: (path: string) => boolean, constants: Constants): void {
  const units = guide.units().filter(({ path }) => includes(path))
  for (const { literals } of units.sort((a, b) => (a.path < b.path ? -1 : 1))) {
    for (const [site, values] of literals) constants[site < 0 ? 'far' : 'near'].addAll(values)
  }
  warnOnce(
    'guide cannot follow the code while V8 coverage or node:inspector is in use, and goes on with its literals alone; run without it, or measure coverage with Istanbul',
  )
}

/** The director for a check. */
export function directorOf(settings: Settings, source: Source): Director {
  const constants = new Constants(settings.constants)
  const guide = settings.guide ? findGuide() : undefined
  const includes = (path: string): boolean => isIncluded(settings.include, path)
  if (settings.guide && guide === undefined) {
    warnOnce(
      `guide cannot see the code, and goes on unguided; on Node, load samedice/test/guide before the code under test, ${EARLY}`,
    )
  } else if (guide?.isCoverageOn()) readAll(guide, includes, constants)
  const watcher = guide === undefined || guide.isCoverageOn() ? null : new Watcher(guide, includes, constants)
  return new Director(source, constants, watcher, settings.seconds !== undefined)
}

/** Warns if the guide has missed the code under test, or some of it. */
export function reviewGuidance({ guide, includes, count }: Watcher, { include }: Settings): void {
  const units = guide.units().filter(({ path }) => includes(path))
  const parsed = new Set(units.filter(({ error }) => error === undefined).map(({ path }) => path))
  const unread = units.find(({ path }) => !parsed.has(path))
  if (unread !== undefined) {
    warnOnce(
      `guide cannot see into ${unread.path} (${unread.error}); have it compiled to standard JavaScript, or leave it out by guide: { include }`,
    )
  }
  const unmatched = include?.find((pattern) => !units.some(({ path }) => isIncluded([pattern], path)))
  if (unmatched !== undefined) {
    warnOnce(
      `guide has seen no file of ${show(unmatched)} being loaded, and goes on without it; load samedice/test/guide first, ${EARLY}, and name a package by a literal in guide: { include } or in SAMEDICE_INCLUDE`,
    )
  } else if (count === 0 && unread === undefined) {
    warnOnce(
      `guide saw none of the code run, and went on unguided; load samedice/test/guide before the code under test, ${EARLY}, and name any package in guide: { include }`,
    )
  }
}
