/** The method that `console.log` calls in Node, Deno and Bun. It returns the text to show. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')
