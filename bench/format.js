export const formatTime = (ns) => ns.toFixed(ns < 10 ? 2 : ns < 100 ? 1 : 0)
export const formatPeer = ({ name, ns }) => `${formatTime(ns)} ${name}`
// Rounded down, so that a miss never reads as the target.
export const formatRatio = (ratio) => `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`
export const formatTarget = ({ target = 1, against }) =>
  target === null ? 'none' : `${target}× ${against || 'fastest'}`

/** Whether a ratio meets the row's target. A row with no target misses none. */
export const isMet = ({ target = 1 }, ratio) => target === null || ratio >= target
