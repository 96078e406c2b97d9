import { randomRecord, replay } from '../../../examples/catapult/game.js'
import { report } from './report.js'

report(() => replay(randomRecord('level-7')).checksum())
