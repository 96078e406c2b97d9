// The negative controls: with the engine's own `Math` put back, the check must see it, and the engines must part.
import { differing } from './records.js'

const CONTROLS = {
  'Weibull on Math.pow': /^sampler\/distributions\/weibull\(/,
  "the game on the engine's Math": /^examples\/lockstep$/,
}

/** The cases that the controls break, and those of a sampler that must stay as it is. */
export const CONTROL_CASES = [...Object.values(CONTROLS), /^sampler\/distributions\/pareto\(/]
  .map(({ source }) => source)
  .join('|')

/** The engines, in groups that agree on the cases that match `pattern`. */
function campsOf(runs, pattern) {
  const camps = new Map()
  for (const { engine, hashes } of runs) {
    const key = JSON.stringify(Object.entries(hashes).filter(([name]) => pattern.test(name)))
    camps.set(key, [...(camps.get(key) ?? []), engine.name])
  }
  return [...camps.values()]
}

/** Verdicts on the runs of the control. A few engines may well agree, so only the `isComplete` set has to part. */
export function judgeControl(runs, records, isComplete) {
  const patterns = Object.values(CONTROLS)
  const caught = runs.map((run) => {
    const names = differing(run, records)
    const isMet =
      patterns.every((pattern) => names.some((name) => pattern.test(name))) &&
      names.every((name) => patterns.some((pattern) => pattern.test(name)) && !run.hashes[name].startsWith('threw'))
    const found = names.map((name) => `${name}: ${run.hashes[name]}`).join('; ')
    const verdict = isMet ? 'both changes caught' : `Weibull and the game alone should differ, got [${found}]`
    return { isMet, text: `${run.title}: ${verdict}` }
  })
  // Any other formula would miss the recorded hashes. Engines that disagree with one another show the real danger.
  const parted = Object.entries(CONTROLS).map(([title, pattern]) => {
    const camps = campsOf(runs, pattern)
    return { isMet: !isComplete || camps.length > 1, text: `${title}, engines that agree: ${camps.join(' | ')}` }
  })
  return [...caught, ...parted]
}
