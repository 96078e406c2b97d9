/** Whether the engine's own RegExp matches `text` from its start to its end. */
export const isWholeMatch = ({ source, flags }, text) =>
  new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[gy]/g, '')}y`).test(text)
