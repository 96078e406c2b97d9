// Forty polygons in a box, stirred by a paddle so that they never come to rest. matter-js is CommonJS.
import Matter from 'matter-js'
import * as R from 'samedice'
import { report } from './report.js'

const { Bodies, Body, Composite, Engine } = Matter

report(() => {
  const dice = R.thaw(R.seed('level-7'))
  const engine = Engine.create()
  const wall = (x, y, width, height) => Bodies.rectangle(x, y, width, height, { isStatic: true })
  const paddle = wall(300, 450, 260, 20)
  const walls = [
    wall(300, -100, 1000, 200),
    wall(300, 700, 1000, 200),
    wall(-100, 300, 200, 1000),
    wall(700, 300, 200, 1000),
  ]
  const bodies = Array.from({ length: 40 }, (_, i) => {
    const [sides, radius] = [dice.draw(R.int(3, 8)), dice.draw(R.floatBetween(18, 30))]
    return Bodies.polygon(55 + 70 * (i % 8), 40 + 65 * Math.floor(i / 8), sides, radius, { restitution: 0.5 })
  })
  Composite.add(engine.world, [paddle, ...walls, ...bodies])
  for (let tick = 0; tick < 3600; tick++) {
    Body.rotate(paddle, 0.03, undefined, true)
    Engine.update(engine, 1000 / 60)
  }
  return R.checksum(bodies.map(({ position, angle, velocity }) => [position, angle, velocity]))
})
