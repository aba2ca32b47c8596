import { callAction, delay, slice } from 'sidesaga/worker'
import { initialState, type Root } from '../state.ts'

const SHOWN_MS = 8000

export const notify = (_notice: Root['notice'], text: string) => text
export const dismiss = () => null

export function* dismissLater() {
  yield* delay(SHOWN_MS)
  yield* callAction(dismiss)
}

export const notice = slice({ state: initialState.notice, actions: { notify, dismiss } })
