import { defineStore, delay, put } from 'sidesaga/worker'

export const definition = defineStore({
  *add(state, n) {
    yield* delay(1)
    yield* put({ count: state.count + n })
  },
})
