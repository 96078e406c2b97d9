/**
 * `A[]`, or a non-empty array where `IsNonEmpty` is true and the place of the call asks for one. The compiler infers
 * `Asked` from that place, because the type names it in a branch, though in one that is never taken. `Hinted` gets
 * the same hint, which lets the compiler read an array literal among the arguments as a tuple.
 *
 * A result that was always non-empty would make `let deck = evaluate(shuffle(cards), state)` refuse `deck.slice(1)`.
 */
export type NonEmptyIfAsked<A, IsNonEmpty, Asked, Hinted = never> = [Asked] extends [{ readonly 0: unknown }]
  ? [IsNonEmpty] extends [true]
    ? [A, ...A[]]
    : A[]
  : [Asked] extends [never]
    ? Asked | Hinted
    : A[]
