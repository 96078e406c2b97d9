// A suggestion is near what was typed, in spelling or in meaning, or there is none.

/** What books and other programs call our names, in plain spelling. No spelling distance would lead from these. */
const SYNONYMS: Readonly<Record<string, string>> = {
  normal: 'gaussian gauss norm rnorm randn bell z',
  studentT: 't student studentst tdist rt',
  fisherF: 'f fisher snedecor',
  chiSquared: 'chi2 chisq rchisq',
  exponential: 'exp expon rexp expovariate',
  logNormal: 'lnorm rlnorm lognorm',
  uniform: 'runif rand random',
  cauchy: 'lorentz lorentzian',
  laplace: 'doubleexponential',
  gamma: 'erlang',
  negativeBinomial: 'nbinom negbin pascal',
  truncatedNormal: 'truncnorm',
  inverseGamma: 'invgamma',
  inverseGaussian: 'wald invgauss',
  generalizedExtremeValue: 'gev genextreme',
  generalizedPareto: 'gpd genpareto',
  betaBinomial: 'betabinom',
  int: 'integer integers randint die',
  boolean: 'coin',
  uuid: 'guid',
  mt19937: 'mt mersenne mersennetwister twister',
  '--count': 'n num size samples',
  '--mean': 'mu average lambda loc location',
  '--sd': 'sigma std stddev stdev scale',
  '--mu': 'mean',
  '--sigma': 'sd std',
  '--rate': 'lambda',
  '--min': 'low lower',
  '--max': 'high upper',
  '--df': 'dof nu',
  '--from': 'file input data',
  '--delimiter': 'sep separator',
  '--plot': 'hist histogram',
  '--format json': 'json',
  '--format csv': 'csv',
}

const plain = (text: string): string =>
  text
    .slice(0, 64)
    .toLowerCase()
    .replace(/[-_ ']/g, '')

/** The least number of insertions, deletions, changes and swaps of neighbours that turn `a` into `b`. */
function distance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j))
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      if (isSwap) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1)
    }
  }
  return d[a.length][b.length]
}

/** The one of `names` that `given` may stand for, ignoring case and punctuation. The first wins a tie. */
export function suggest(given: string, names: readonly string[]): string | undefined {
  const typed = plain(given)
  const same = names.find((name) => plain(name) === typed)
  const meant = Object.keys(SYNONYMS).find(
    (name) => names.includes(name.split(' ')[0]) && SYNONYMS[name].split(' ').includes(typed),
  )
  // Three letters make an abbreviation, and each three excuse a slip, up to two.
  const scores = names
    .map(plain)
    .map((name) => (typed.length >= 3 && name.startsWith(typed) ? 0.5 : distance(typed, name)))
  const best = Math.min(...scores)
  return same ?? meant ?? (best <= Math.min(Math.floor(typed.length / 3), 2) ? names[scores.indexOf(best)] : undefined)
}

/** Whether a word looks like a file or a URL, and not like a name. */
export const isPath = (word: string): boolean => /[/\\]|\.[a-z]\w*$/i.test(word)
