import { observable } from 'mobx'
import { createStore, predictions } from 'sidesaga'
import { createMutable } from 'solid-js/store'
import { reactive } from 'vue'
import { svelteState } from './runes.svelte.js'
import type { App } from './worker.ts'

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
const optimistic = predictions<App>({ predicted: (_state, kept) => ({ kept }) })
const store = createStore<App>({ kept: null }, worker, { optimistic })

const form = document.querySelector('form')!
form.addEventListener('submit', (event) => {
  event.preventDefault()
  void store.dispatch('save', new FormData(form)).then(() => {
    document.querySelector('output')!.textContent = store.getState().kept as string
  })
})

const draft = () => ({
  title: 'Report',
  tags: [{ name: 'a' }],
  due: new Date(5),
  votes: new Map([['ann', { up: true }]]),
  readers: new Set(['bob']),
})
type Draft = ReturnType<typeof draft>

const libraries: Record<string, (value: Draft) => Draft> = {
  Vue: (value) => reactive(value),
  Svelte: svelteState,
  Solid: createMutable,
  MobX: (value) => observable(value),
}

const sends: Record<string, (value: Draft) => Promise<unknown>> = {
  dispatch: (value) => store.dispatch('keep', value),
  predicted: (value) => store.dispatch('predicted', value),
  setState: (kept) => store.setState({ kept }),
  setIn: (value) => store.setIn(['kept'], value),
  spread: (value) => store.setIn(['kept'], { ...value }),
}

/** As JSON, by way of a clone, which throws if any Proxy is left. */
const spell = (value: unknown): string =>
  JSON.stringify(structuredClone(value), (_key, part: unknown) =>
    part instanceof Map || part instanceof Set ? { [part.constructor.name]: [...part] } : part,
  )

function isCloneable(value: unknown): boolean {
  try {
    return !!structuredClone(value)
  } catch {
    return false
  }
}

/** Sends a library's object in each way, changes it afterwards, and gives every distinct value that anyone saw. */
async function sendAll(library: string) {
  const seen = [spell(await store.query('echo', libraries[library](draft())))]
  store.observe(({ kept }) => kept && seen.push(spell(kept)))
  for (const send of Object.values(sends)) {
    await store.setState({ kept: null })
    const value = libraries[library](draft())
    const call = send(value)
    value.tags[0].name = 'changed'
    value.votes.clear()
    await call
    seen.push(spell(store.getState().kept), spell(await store.query('kept')))
  }
  return {
    isCloneable: isCloneable(libraries[library](draft())),
    seen: [...new Set(seen)],
    sent: spell(draft()),
  }
}

Object.assign(globalThis, { sendAll })
