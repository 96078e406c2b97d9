// One task of monte-carlo.ts: ten years of an insurer that earns premiums and pays a random number of random claims.
import * as R from 'samedice'
import * as D from 'samedice/dist'

const claimsInYear = D.poisson({ mean: 4 })
const claim = D.logNormal({ mu: 0, sigma: 1 })

export default function simulate({ state, paths }) {
  const g = R.thaw(R.decode(state))
  const tally = { ruined: 0, capital: 0 }
  for (let path = 0; path < paths; path++) {
    let capital = 10
    for (let year = 0; year < 10 && capital >= 0; year++) {
      capital += 8
      for (let claims = g.draw(claimsInYear); claims > 0; claims--) capital -= g.draw(claim)
    }
    if (capital < 0) tally.ruined++
    tally.capital += capital
  }
  return tally
}
