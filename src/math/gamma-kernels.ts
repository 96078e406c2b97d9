// Written by scripts/math/gamma_kernels.py.

/** log Γ(2 + x) / x, for |x| up to 1/2. */
export const logGammaSlope = (x: number): number => {
  const x2 = x * x
  let even = -1.3412819758517287e-7
  even = even * x2 - 4.303558760359961e-7
  even = even * x2 - 2.0449201467015115e-6
  even = even * x2 - 9.438458716242811e-6
  even = even * x2 - 4.4926351103833334e-5
  even = even * x2 - 0.00022315475074520367
  even = even * x2 - 0.0011927539120010226
  even = even * x2 - 0.0073855510286681535
  even = even * x2 - 0.06735230105319814
  let odd = 6.379047507619774e-8
  odd = odd * x2 + 2.0304806751615227e-7
  odd = odd * x2 + 9.578663334114758e-7
  odd = odd * x2 + 4.374374916915131e-6
  odd = odd * x2 + 2.050726741605779e-5
  odd = odd * x2 + 9.945750909889392e-5
  odd = odd * x2 + 0.0005096695248853096
  odd = odd * x2 + 0.002890510330738737
  odd = odd * x2 + 0.02058080842778457
  odd = odd * x2 + 0.3224670334241132
  return 0.42278433509846713 + (x * odd + x2 * even)
}

/** (atanh(v) - v) / v³ at x = v², for x up to 1/9. */
export const atanhRest = (x: number): number => {
  const x2 = x * x
  let even = 0.03167055425885123
  even = even * x2 + 0.05240199617182637
  even = even * x2 + 0.06666588474569089
  even = even * x2 + 0.09090909043002827
  even = even * x2 + 0.1428571428571097
  let odd = 0.07615631309714492
  odd = odd * x2 + 0.04971012448277368
  odd = odd * x2 + 0.05883998883620518
  odd = odd * x2 + 0.07692310126902081
  odd = odd * x2 + 0.11111111111665993
  odd = odd * x2 + 0.20000000000000007
  return 0.3333333333333333 + (x * odd + x2 * even)
}
