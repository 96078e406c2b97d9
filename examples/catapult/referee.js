// Replays a game on the server: node dist/referee.js record.json. With no file, it plays a game of its own.
import { readFileSync } from 'node:fs'
import { randomRecord, replay } from './game.js'

const [file] = process.argv.slice(2)
const record = file === undefined ? randomRecord('level-7') : JSON.parse(readFileSync(file, 'utf8'))
const game = replay(record)
console.log(`${game.score()} blocks down, checksum ${game.checksum()}`)
if (file !== undefined && record.checksum !== game.checksum()) {
  console.error(`The record claims the checksum ${record.checksum}.`)
  process.exitCode = 1
}
