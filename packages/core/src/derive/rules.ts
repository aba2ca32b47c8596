import { isPlainObject } from '../values/kinds.ts'

/** A list's `where` and `orderBy`, as the user gave them. */
export interface GivenRules<Row> {
  where?: (row: Row, ...args: unknown[]) => unknown
  orderBy?: (a: Row, b: Row, ...args: unknown[]) => number
}

/** The same, with the arguments of one call filled in. */
export interface Rules<Row> {
  keeps?: (row: Row) => unknown
  compare?: (a: Row, b: Row) => number
}

export function bind<Row>({ where, orderBy }: GivenRules<Row>, args: unknown[]): Rules<Row> {
  const [only] = args
  // A spread in each call would make a simple rule much slower, so the common cases do without.
  if (!args.length) return { keeps: where && ((row) => where(row)), compare: orderBy }
  if (args.length === 1) {
    return {
      keeps: where && ((row) => where(row, only)),
      compare: orderBy && ((a, b) => orderBy(a, b, only)),
    }
  }
  return {
    keeps: where && ((row) => where(row, ...args)),
    compare: orderBy && ((a, b) => orderBy(a, b, ...args)),
  }
}

/** Names what is wrong with an object that may have only these functions, if anything is. */
export function faultIn(rules: unknown, names: string[]): string | undefined {
  if (!isPlainObject(rules)) return 'its argument'
  const isRule = (name: string): boolean =>
    names.includes(name) && (rules[name] === undefined || typeof rules[name] === 'function')
  return Object.keys(rules).find((name) => !isRule(name))
}

/** How many of `size` rows may change before that counts as a large change, which is about as quick to start over. */
export const mostChanges = (size: number): number => Math.max(32, size / 8)
