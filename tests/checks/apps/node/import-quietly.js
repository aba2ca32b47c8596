// Imports the module named on the command line, and fails if that reads or writes a global of the platform.
import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'

// What these do as they load is not the library's doing.
await Promise.all([import('react'), import('preact/hooks'), import('vue'), import('svelte')])

const specifier = process.argv[2]
const language = runInNewContext('Object.getOwnPropertyNames(globalThis)')
const browser = ['window', 'self', 'document', 'navigator', 'location', 'indexedDB', 'localStorage']
const workers = ['Worker', 'SharedWorker', 'postMessage', 'addEventListener', 'onmessage', 'onconnect']
const touched = new Set()

for (const name of new Set([...Object.getOwnPropertyNames(globalThis), ...browser, ...workers])) {
  if (language.includes(name)) continue
  const value = globalThis[name]
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get: () => (touched.add(name), value),
    set() {
      touched.add(name)
    },
  })
}

// Reading NODE_ENV as a module loads is what lets a bundler drop the code for development.
const onlyEnv = new Proxy(
  { env: { NODE_ENV: process.env.NODE_ENV } },
  { get: (own, key) => own[key] ?? void touched.add('process') },
)
Object.defineProperty(globalThis, 'process', { get: () => onlyEnv })

const before = Reflect.ownKeys(globalThis)
touched.clear()
const exported = Object.keys(await import(specifier))

assert.deepEqual([...touched], [], `${specifier} touched ${[...touched].join(', ')}`)
assert.deepEqual(Reflect.ownKeys(globalThis), before)
assert.notEqual(exported.length, 0)
