// Two peers play 10,000 ticks of an artillery game and exchange nothing but their inputs. One of them gets some inputs
// late, and rolls back. Both end on one checksum, which is the same on every engine. Run it with `npx tsx lockstep.ts`.
import * as R from 'samedice'
// biome-ignore lint/suspicious/noShadowRestrictedNames: it stands in for the engine's
import * as Math from 'samedice/math'
import { noise2D } from 'samedice/space'

const TICKS = 10_000
const WIDTH = 60
const GRAVITY = 0.02
const RADIUS = 1.5
const MAX_BALLS = 6
const MAX_DELAY = 12
const CANNONS = [5, WIDTH - 5]

interface Ball {
  readonly x: number
  readonly y: number
  readonly vx: number
  readonly vy: number
}

interface Game {
  readonly tick: number
  readonly balls: readonly Ball[]
  readonly collisions: number
  readonly dice: R.RandomState
}

/** A player fires at the newest ball. */
interface Input {
  readonly tick: number
  readonly player: number
  readonly power: number
}

// The rules: a pure function from a game and its inputs to the next game.

const world = R.seed('lockstep')
const hills = R.evaluate(noise2D({ frequency: 0.06, octaves: 2 }), R.derive(world, 'terrain'))
/** The ground heaves slowly, as time is the noise's second coordinate. */
const ground = (x: number, tick: number): number => 4 * hills(x, tick / 100)
const wobble = R.floatBetween(-0.05, 0.05)

function fire({ player, power, tick }: Input, target: Ball | undefined, error: number): Ball {
  const x = CANNONS[player]
  const y = ground(x, tick) + 3 * RADIUS
  const angle = Math.atan2((target?.y ?? 0) + 10 - y, (target?.x ?? WIDTH / 2) - x) + error
  return { x, y, vx: power * Math.cos(angle), vy: power * Math.sin(angle) }
}

/** Mirrors the velocity in a surface whose normal points along `angle`, if the ball is moving into it. */
function bounce(ball: Ball, angle: number): Ball {
  const nx = Math.cos(angle)
  const ny = Math.sin(angle)
  const push = -1.95 * Math.min(ball.vx * nx + ball.vy * ny, 0)
  return { ...ball, vx: ball.vx + push * nx, vy: ball.vy + push * ny }
}

function fly({ x, y, vx, vy }: Ball, tick: number): Ball {
  const isLeaving = (x < 0 && vx < 0) || (x > WIDTH && vx > 0)
  const ball = { x: x + vx, y: y + vy, vx: isLeaving ? -vx : vx, vy: vy - GRAVITY }
  const floor = ground(ball.x, tick) + RADIUS
  if (ball.y >= floor) return ball
  const rise = ground(ball.x + 0.5, tick) - ground(ball.x - 0.5, tick)
  return bounce({ ...ball, y: floor }, Math.atan2(1, -rise))
}

/** Two balls after they hit each other, or nothing if they do not. */
function collide(a: Ball, b: Ball): [Ball, Ball] | undefined {
  const dx = b.x - a.x
  const dy = b.y - a.y
  if (Math.max(Math.abs(dx), Math.abs(dy)) > 2 * RADIUS) return undefined
  const gap = Math.hypot(dx, dy)
  const closing = (a.vx - b.vx) * dx + (a.vy - b.vy) * dy
  if (gap > 2 * RADIUS || closing <= 0) return undefined
  const push = closing / (gap * gap)
  return [
    { ...a, vx: a.vx - push * dx, vy: a.vy - push * dy },
    { ...b, vx: b.vx + push * dx, vy: b.vy + push * dy },
  ]
}

function step(game: Game, inputs: readonly Input[]): Game {
  let { collisions, dice } = game
  const balls = game.balls.map((ball) => fly(ball, game.tick))
  for (const input of inputs) {
    const [error, next] = R.run(wobble, dice)
    dice = next
    balls.unshift(fire(input, balls[0], error))
  }
  for (let i = 0; i < balls.length; i++) {
    for (let j = 0; j < i; j++) {
      const pair = collide(balls[i], balls[j])
      if (!pair) continue
      balls[i] = pair[0]
      balls[j] = pair[1]
      collisions++
    }
  }
  return { tick: game.tick + 1, balls: balls.slice(0, MAX_BALLS), collisions, dice }
}

// The network: a peer plays on without waiting, and repairs the past when an input turns out to be missing from it.

/** The last game of a peer that hears of each input at the tick `arrival(input)`, and how often it rolled back. */
function play(inputs: readonly Input[], arrival: (input: Input) => number): { game: Game; rollbacks: number } {
  const byArrival = new Map<number, Input[]>()
  for (const input of inputs) byArrival.set(arrival(input), [...(byArrival.get(arrival(input)) ?? []), input])

  const known = new Map<number, Input[]>()
  // A game never changes, and nor do its dice, so to keep it is to save it.
  const saved = new Map<number, Game>()
  let game: Game = { tick: 0, balls: [], collisions: 0, dice: R.derive(world, 'dice') }
  let rollbacks = 0
  for (let now = 0; now < TICKS; now++) {
    for (const input of byArrival.get(now) ?? []) {
      // Inputs of one tick apply in the order of the players, whichever came first.
      const together = [...(known.get(input.tick) ?? []), input].sort((a, b) => a.player - b.player)
      known.set(input.tick, together)
      if (input.tick >= game.tick) continue
      const past = saved.get(input.tick)
      if (!past) throw new Error(`The input of tick ${input.tick} came too late, at tick ${now}.`)
      game = past
      rollbacks++
    }
    while (game.tick <= now) {
      saved.set(game.tick, game)
      game = step(game, known.get(game.tick) ?? [])
    }
    saved.delete(now - MAX_DELAY)
  }
  return { game, rollbacks }
}

// The match: each player fires once in every 200 ticks, and the inputs of the second reach the first late.

const players = R.thaw(R.derive(world, 'players'))
const inputs: Input[] = []
for (let round = 0; round < TICKS; round += 200) {
  for (const player of [0, 1]) {
    inputs.push({ tick: round + players.int(0, 150), player, power: players.draw(R.floatBetween(0.6, 1.2)) })
  }
}

const punctual = play(inputs, ({ tick }) => tick)
export const delayed = play(inputs, ({ tick, player }) => tick + player * (1 + (tick % MAX_DELAY)))

console.log(`${TICKS} ticks, ${inputs.length} shots, ${punctual.game.collisions} collisions`)
console.log(`Inputs in time: ${R.checksum(punctual.game)} after ${punctual.rollbacks} rollbacks`)
console.log(`Inputs late:    ${R.checksum(delayed.game)} after ${delayed.rollbacks} rollbacks`)
if (R.checksum(punctual.game) !== R.checksum(delayed.game)) throw new Error('The peers have parted.')
