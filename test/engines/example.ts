/** Runs examples/lockstep.ts as it stands, and gives the hash that it prints and its count of ticks. */
export function lockstep() {
  const lines = []
  // Some shells have no console, and in the others it carries the report.
  const original = globalThis.console
  globalThis.console = { log: (line) => lines.push(line) }
  try {
    // Unlike an import, this waits until the case runs.
    require('../../examples/lockstep.ts')
  } finally {
    globalThis.console = original
  }
  const [, ticks, hash] = /^(\d+) ticks[\s\S]*Inputs late: +(\w+)/.exec(lines.join('\n'))
  return `${hash} ${ticks}`
}
