// A catapult against towers of blocks, on the physics engine planck. This file and planck both use the plain `Math`:
// the plugin in vite.config.js makes that exact. So a seed and a list of shots are a whole replay, on any engine.
import { Box, Circle, Edge, World } from 'planck'
import * as R from 'samedice'

export const CATAPULT = { x: -16, y: 2 }
export const TICKS = 3600

const STONES = 8
const blockWidth = R.floatBetween(0.5, 1)
const wind = R.floatBetween(-2, 2)

export function createGame(seed) {
  const dice = R.thaw(R.seed(seed))
  const world = new World({ gravity: { x: 0, y: -10 } })
  const yard = world.createBody()
  yard.createFixture(new Edge({ x: -20, y: 0 }, { x: 20, y: 0 }), { friction: 0.6 })
  for (const x of [-20, 20]) yard.createFixture(new Edge({ x, y: 0 }, { x, y: 100 }))

  const blocks = []
  for (const x of [4, 9, 14]) {
    for (let floor = 0; floor < 8; floor++) {
      const block = world.createDynamicBody({ x, y: 0.5 + floor })
      block.createFixture(new Box(dice.draw(blockWidth), 0.5), { density: 1, friction: 0.4 })
      blocks.push(block)
    }
  }
  const stones = []

  return {
    blocks,
    stones,
    /** Advances by a 60th of a second. `shot` is the point at which the player aims in this tick, if any. */
    step(shot) {
      if (shot) {
        const [dx, dy] = [shot.x - CATAPULT.x, shot.y - CATAPULT.y]
        const [angle, speed] = [Math.atan2(dy, dx), 3 * Math.hypot(dx, dy) ** 0.7]
        const stone = world.createDynamicBody(CATAPULT)
        stone.createFixture(new Circle(0.6), { density: 5, restitution: 0.4 })
        stone.setLinearVelocity({ x: speed * Math.cos(angle) + dice.draw(wind), y: speed * Math.sin(angle) })
        if (stones.push(stone) > STONES) world.destroyBody(stones.shift())
      }
      world.step(1 / 60)
    },
    /** The number of blocks that lie on the ground. */
    score: () => blocks.filter((block) => block.getPosition().y < 1.2).length,
    checksum() {
      const motion = (body) => [{ ...body.getPosition() }, body.getAngle(), { ...body.getLinearVelocity() }]
      return R.checksum([[...blocks, ...stones].map(motion), dice.freeze()])
    },
  }
}

/** Plays a whole game from its record, in which `shots` are keyed by tick. */
export function replay({ seed, shots }) {
  const game = createGame(seed)
  for (let tick = 0; tick < TICKS; tick++) game.step(shots[tick])
  return game
}

/** The record of a player who shoots at random, once a second. */
export function randomRecord(seed) {
  const dice = R.thaw(R.derive(R.seed(seed), 'player'))
  const aim = R.struct({ x: R.floatBetween(0, 18), y: R.floatBetween(2, 12) })
  return { seed, shots: Object.fromEntries(Array.from({ length: TICKS / 60 }, (_, i) => [60 * i, dice.draw(aim)])) }
}
