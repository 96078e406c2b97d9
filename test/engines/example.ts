import * as R from '../../src/index.js'

/** Runs examples/lockstep.ts as it stands, and gives the last game of the peer that rolls back. */
function lastGame() {
  // Some shells have no console, and in the others it carries the report.
  const original = globalThis.console
  globalThis.console = { log() {} }
  try {
    // Unlike an import, this waits until the case runs.
    return require('../../examples/lockstep.ts').delayed.game
  } finally {
    globalThis.console = original
  }
}

/** The game's numbers, mixed into its dice, and its count of ticks. Every release has given this hash. */
export function lockstep() {
  const { tick, balls, collisions, dice } = lastGame()
  const numbers = [tick, collisions, ...balls.flatMap(({ x, y, vx, vy }) => [x, y, vx, vy])]
  const mixed = numbers.reduce((state, number) => R.derive(state, number), dice)
  return `${R.evaluate(R.hex(16), mixed)} ${tick}`
}

/** The checksum that the example prints, and its count of ticks. */
export function lockstepChecksum() {
  const game = lastGame()
  return `${R.checksum(game)} ${game.tick}`
}
