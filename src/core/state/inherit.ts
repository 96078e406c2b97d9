/**
 * Gives the instances of `Class` the methods of `Base`, with no call of its constructor. With `extends`, `split` takes
 * 1.3 times as long.
 */
export function inherit<Base extends object, Args extends unknown[], Own>(
  Base: { readonly prototype: Base },
  Class: new (...args: Args) => Own,
): new (
  ...args: Args
) => Own & Base {
  Object.setPrototypeOf(Class.prototype, Base.prototype)
  return Class as new (
    ...args: Args
  ) => Own & Base
}
