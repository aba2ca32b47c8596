import { produce } from 'immer'
import { delay, slice, withTypes } from 'sidesaga/worker'

const { put } = withTypes<{ state: string[] }>()

export const toast = (toasts: string[], text: string) => [...toasts, text]

export function* flash(_toasts: string[], text: string) {
  yield* put((toasts) => [...toasts, text])
  yield* delay(1000)
  yield* put([])
}

export const toasts = slice({
  state: [] as string[],
  actions: { toast, flash, dismiss: produce((draft: string[], at: number) => void draft.splice(at, 1)) },
})
