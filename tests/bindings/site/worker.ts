import { runStore } from 'sidesaga/worker'
import { move, state, toggle } from './actions.ts'

const app = runStore(
  {
    toggle,
    move,
    /** Holds the thread until the test answers a request, and then writes beside the field that is being typed in. */
    block({ form }) {
      const request = new XMLHttpRequest()
      request.open('GET', '/release', false)
      request.send()
      return { form: { ...form, rating: form.rating + 1 } }
    },
  },
  { state, queries: { all: (all) => all } },
)

export type App = typeof app
