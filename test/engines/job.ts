/** What to run, which scripts/engines/run.js puts in front of the bundle. */
export const job: {
  /** A pattern for the names of the cases. */
  filter: string
  /** Names to leave out. */
  skip: string[]
  /** The fraction of each case's values to draw. */
  share: number
} = globalThis.JOB
