/** Immer and Mutative answer to these on a draft. */
const IMMER = /* @__PURE__ */ Symbol.for('immer-state')
const MUTATIVE = /* @__PURE__ */ Symbol.for('__MUTATIVE_PROXY_DRAFT__')

/** A draft changes in place, and throws once its recipe has ended. So no cache may hold one. */
export function isDraft(value: object): boolean {
  const marks = value as Record<symbol, unknown>
  return marks[IMMER] !== undefined || marks[MUTATIVE] !== undefined
}
