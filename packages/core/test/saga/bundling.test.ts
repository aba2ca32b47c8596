import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { virtualEntry } from '../support/virtual-entry.ts'

const entry = fileURLToPath(new URL('../../dist/worker.js', import.meta.url))

/** The code of a worker that uses these exports. */
async function bundle(...names) {
  const source = `import { ${names.join()} } from ${JSON.stringify(entry)}; console.log(${names.join()})`
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [virtualEntry('app', source)],
    build: { write: false, minify: false, rolldownOptions: { input: 'app', output: { comments: false } } },
  })
  return output[0].code
}

/** For each export, a name that only its code has. */
const TRACES = {
  select: 'runSelect ',
  selectRoot: 'runSelectRoot',
  ensure: 'countCleanup',
  until: 'runUntil',
  call: 'runCall ',
  delay: 'LONGEST_TIMER',
  retry: 'runRetry',
  signal: 'runSignal',
  getContext: 'runGetContext',
  callAction: 'runCallAction',
  actionChannel: 'runActionChannel',
  callPage: 'runCallPage',
  take: 'watchActions',
  takeEvery: 'runHandler',
  takeLeading: 'runOutlast',
  fork: 'startFork',
  spawn: 'runSpawn',
  join: 'runJoin',
  race: 'runRace',
  channel: 'openChannel',
  buffers: 'whenFull',
  latest: 'withPolicy',
  serial: 'runWaitTurn',
  debounce: 'standBy',
}

const tracesIn = (code) => Object.keys(TRACES).filter((name) => code.includes(TRACES[name]))

test('a worker bundles only the effects that it imports', { timeout: 30_000 }, async () => {
  const smallest = await bundle('runStore', 'put')
  expect(tracesIn(smallest)).toEqual([])
  expect(smallest).not.toMatch(/\b(namesOf|functionOf|withTypes|carries)\b/)
  expect(tracesIn(await bundle('runStore', 'latest', 'call'))).toEqual(['call', 'latest'])
  expect(tracesIn(await bundle(...Object.keys(TRACES)))).toEqual(Object.keys(TRACES))
})
