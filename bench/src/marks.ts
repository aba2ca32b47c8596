/** The names of the marks that the runner looks for in a trace. Each comes in pairs, at a start and an end. */
export const marks = { ownCode: 'own code', operations: 'operations', workerTurn: 'worker turn' }

/** Runs the user's own code, such as a reducer, so that its time can be told from the store's. */
export function ownCode<Result>(work: () => Result): Result {
  performance.mark(marks.ownCode)
  const result = work()
  performance.mark(marks.ownCode)
  return result
}
