export * from './rounded/exact.js'
export * from './rounded/functions.js'
