import tables from './reference.json'

/** mpmath's rows of one kind for a function, from scripts/math/rounded_reference.py. */
export const rowsOf = (name, kind) =>
  tables[name][kind].map((row) => {
    const numbers = row.split(' ').map(Number)
    return { args: numbers.slice(0, -1), expected: numbers[numbers.length - 1] }
  })
