// One attack, written once: it is played from a seed, tested, and asked for its exact odds. Run it with npx tsx.
import * as R from 'samedice'
import { dice, enumerated, odds } from 'samedice/dist'
import { check } from 'samedice/test'

/** A d20 plus 5 against an armour of 15. A natural 20 rolls the damage die twice. */
const attack = R.gen(function* () {
  const roll = yield* R.int(1, 20)
  if (roll === 20) return yield* dice('2d8+3')
  return roll + 5 >= 15 ? yield* dice('d8+3') : 0
})

console.log('Played:', R.evaluate(R.array(attack, 8), R.seed('duel')).join(' '))

check((t) => {
  const damage = t.draw(attack)
  if (damage !== 0 && (damage < 4 || damage > 19)) throw new Error(`A hit did ${damage} damage.`)
})
console.log('Tested: a hit does 4 to 19 damage.')

const damage = odds(attack)
console.log(String(damage))
console.log('Over 9:', enumerated(damage.entries).sf(9).toFixed(8))
