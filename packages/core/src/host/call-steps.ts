import type { Origin } from '../saga/run.ts'
import { service, type Service } from '../saga/service.ts'

/** A step of the undo history that is a pair of calls. Each is given the origin of the history's action, and gives its result. */
export interface CallStep {
  undo(origin: Origin): unknown
  redo(origin: Origin): unknown
}

/** What the add-on that keeps the undo history offers to others. */
export interface CallSteps {
  /** Adds a step for the dispatch that has this origin. Returns what removes it, wherever it lies by then. */
  add(step: CallStep, origin: Origin): () => void
}

export const CALL_STEPS: Service<CallSteps> = /* @__PURE__ */ service()
