/** Thrown through the `Random` and the test to stop a case. */
export const STOP = 'samedice has stopped this test case; do not catch this'
