/** The lines of a stack that name a place, as V8, SpiderMonkey and JavaScriptCore write them. */
export function framesOf(error: Error): string[] {
  const stack = String(error.stack ?? '')
  // A message may quote another stack.
  const start = error.message === '' ? -1 : stack.indexOf(error.message)
  const lines = stack.slice(start < 0 ? 0 : start + error.message.length).split('\n')
  return lines.filter((line) => /(^\s+at |@).*:\d+:\d+\)?$/.test(line))
}

/** Whether a frame lies in a package or in the runtime. */
export const isForeign = (frame: string): boolean => /[\\/]node_modules[\\/]|[( ]node:|\/\.vite\/deps\//.test(frame)

/** The file, line and column of a frame. */
export const placeOf = (frame: string): string => /[^\s(@]*:\d+:\d+/.exec(frame)?.[0] ?? ''

/** The frames of our own above the user's call of a check: `start`, `checkWith` and `check`. */
const OWN_FRAMES = 3

/** The frames from the user's call outward, of the error that a check makes as it starts. */
export const callerFrames = (site: Error): string[] => framesOf(site).slice(OWN_FRAMES)
