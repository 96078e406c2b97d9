// The game in a browser. After a minute it shows its record, which referee.js can check on a server.
import { CATAPULT, createGame, TICKS } from './game.js'

const SCALE = 20
const canvas = document.querySelector('canvas')
const pen = canvas.getContext('2d')
pen.setTransform(SCALE, 0, 0, -SCALE, canvas.width / 2, canvas.height)

const record = { seed: 'level-7', shots: {} }
const game = createGame(record.seed)
let tick = 0

canvas.addEventListener('click', ({ offsetX, offsetY }) => {
  record.shots[tick] = { x: (offsetX - canvas.width / 2) / SCALE, y: (canvas.height - offsetY) / SCALE }
})

function draw() {
  pen.clearRect(-20, 0, 40, 20)
  pen.fillRect(CATAPULT.x - 0.2, 0, 0.4, CATAPULT.y)
  for (const block of game.blocks) {
    pen.beginPath()
    for (const corner of block.getFixtureList().getShape().m_vertices) {
      const { x, y } = block.getWorldPoint(corner)
      pen.lineTo(x, y)
    }
    pen.fill()
  }
  for (const stone of game.stones) {
    pen.beginPath()
    pen.arc(stone.getPosition().x, stone.getPosition().y, 0.6, 0, 2 * Math.PI)
    pen.fill()
  }
}

// The clock decides when a tick is played, and never how long it is.
const timer = setInterval(() => {
  game.step(record.shots[tick++])
  draw()
  const output = document.querySelector('output')
  output.textContent = `${game.score()} blocks down, ${Math.ceil((TICKS - tick) / 60)} s left`
  if (tick < TICKS) return
  clearInterval(timer)
  output.textContent = JSON.stringify({ ...record, checksum: game.checksum() })
}, 1000 / 60)
