import { isFunction } from '../common/functions.ts'
import { CALL_STEPS } from '../host/call-steps.ts'
import type { Seam } from '../host/seam.ts'
import { onlyNameOf } from '../saga/action-names.ts'
import type { ActionFunction, Origin } from '../saga/run.ts'
import type { Additions, Call } from './additions.ts'
import { codeOf } from './code.ts'
import { asStored, type End } from './format.ts'

/** Makes the calls that have the option `undo` steps of the undo history. */
export class History {
  readonly #host: Seam
  readonly #additions: Additions
  /** By the id of each entry that waits, what removes the step that it belongs to. */
  readonly #removers = new Map<string, () => void>()

  constructor(host: Seam, additions: Additions) {
    this.#host = host
    this.#additions = additions
  }

  /** Like that of `Additions`, and with a step if the call has an undoing. */
  add(call: Call, origin: Origin): ReturnType<Additions['add']> {
    const steps = this.#host.sagas.service(CALL_STEPS)
    const undoing = steps && this.#undoingOf(call)
    const added = this.#additions.add(call, origin)
    if (!undoing) return added

    let latest = added.id
    const follow = ({ id, stored }: typeof added): Promise<void> => {
      latest = id
      this.#removers.set(id, remove)
      stored.catch(() => this.noteEnd({ id, outcome: 'failed' }))
      return stored
    }
    const make = (next: Call) => (from: Origin) => {
      try {
        return follow(this.#additions.add({ ...next, follows: latest }, from))
      } catch (error) {
        remove()
        throw error
      }
    }
    const remove = steps.add({ undo: make(undoing), redo: make(asStored(call, 'A call has')) }, origin)
    void follow(added)
    return added
  }

  noteEnd({ id, outcome }: Pick<End, 'id' | 'outcome'>): void {
    if (outcome !== 'done') this.#removers.get(id)?.()
    this.#removers.delete(id)
  }

  #undoingOf({ action, args }: Call): Call | undefined {
    const host = this.#host
    const code = codeOf(host, action)
    const effect = code?.options.undo?.(code.scope.read(host.provisional), ...args)
    if (!effect) return undefined
    const [target, ...given] = effect.type === 'callAction' ? effect.args : []
    const name = isFunction(target) ? onlyNameOf(host.sagas, target as ActionFunction) : (target as string)
    if (!codeOf(host, name))
      throw new TypeError(`The option undo of "${action}" must give the callAction() of a durable action.`)
    return { action: name, ...asStored({ args: given }, `The option undo of "${action}" gave`) }
  }
}
