import { check, forAll } from '../../src/testing/node.js'

const QUIET = { seed: 1, saved: false }

export const quietCheck = (body, options = {}) => check(body, { ...QUIET, ...options })
export const quietForAll = (random, property, options = {}) => forAll(random, property, { ...QUIET, ...options })

/** The error of a check that must fail. */
export function errorOf(run) {
  try {
    run()
  } catch (error) {
    if (error.report === undefined) throw error
    return error
  }
  throw new Error('the check passed')
}

export const failing = (body, options = {}) => errorOf(() => quietCheck(body, options))

/** The same for an async body. */
export async function rejecting(body, options = {}) {
  const [{ reason }] = await Promise.allSettled([quietCheck(body, options)])
  if (reason?.report === undefined) throw reason ?? new Error('the check passed')
  return reason
}

/** The draws of each failure. */
export const valuesOf = (error) => error.report.failures.map(({ values }) => values)

/** The JavaScript in the message of a check with one failure. */
export const codeOf = (error) => error.message.split('\n\n')[1].replace(/^ {2}/gm, '')

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed)
