import { refuseRange } from '../../check/errors.js'

/** Parses `json` if it is text. */
export function parseIfText(fn: string, json: unknown): unknown {
  if (typeof json !== 'string') return json
  try {
    // Editors may add a byte-order mark, which JSON.parse refuses.
    return JSON.parse(json.trim())
  } catch {
    return refuseRange(fn, 'the text', 'complete, valid JSON', json)
  }
}
