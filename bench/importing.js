// How long each entry point takes to import, against d3-random. Run it with `npm run build && node bench/importing.js`.
import { execFileSync } from 'node:child_process'
import { entryPoints, root } from '../scripts/build/entry-points.js'

const ROUNDS = 15
const PEER = 'd3-random'
const wanted = process.argv.slice(2)
const names = [PEER, ...(wanted.length > 0 ? wanted : entryPoints.map(({ name }) => name))]

/** Milliseconds for one `import()` in a new process. Node's own start is left out. */
function time(name) {
  const program = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start)`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: root }))
}

const rounds = Array.from({ length: ROUNDS }, () => names.map(time))
const medians = names.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS >> 1])
console.log(`Node ${process.versions.node}. Median of ${ROUNDS} new processes, taken in turns.\n`)
console.log(`| import | ms | against ${PEER} |\n|---|--:|--:|`)
for (const [i, name] of names.entries()) {
  console.log(`| ${name} | ${medians[i].toFixed(1)} | ${(medians[i] / medians[0]).toFixed(2)}× |`)
}
