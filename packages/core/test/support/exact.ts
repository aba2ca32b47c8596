import { inspect } from 'node:util'

/** Spells out all that an exact mirror keeps: key order, holes, -0, and the order of Maps and Sets. */
export const spell = (value) =>
  inspect(value, {
    depth: Infinity,
    maxArrayLength: Infinity,
    maxStringLength: Infinity,
    breakLength: Infinity,
  })
