import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { onTestFinished, vi } from 'vitest'

// The package's entry needs the monitor's whole user interface. Its reducer does not.
const entry = pathToFileURL(createRequire(import.meta.url).resolve('@redux-devtools/app-core'))
const { instances } = await import(new URL('reducers/instances.js', entry).href)
const { LIFTED_ACTION, UPDATE_STATE } = await import(new URL('constants/actionTypes.js', entry).href)

/** Installs a stand-in for the extension's messaging, in front of the monitor's real reducer. */
export function installExtension() {
  let state
  let listener
  const post = (request) =>
    (state = instances(state, { type: UPDATE_STATE, id: 'tab', request: { instanceId: 1, ...request } }))

  const connect = ({ name, maxAge, features }) => ({
    init: (payload, liftedState) =>
      post({ type: 'INIT', payload: JSON.stringify(payload), liftedState, libConfig: { name, features } }),
    send: (action, payload) =>
      post({ type: 'ACTION', action: JSON.stringify({ action }), payload: JSON.stringify(payload), maxAge }),
    subscribe: (added) => (listener = added),
    unsubscribe: () => (listener = undefined),
    error: (message) => monitor.errors.push(message),
  })
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect } })
  onTestFinished(() => vi.unstubAllGlobals())

  const monitor = {
    errors: [],
    options: () => state.options[1],
    lifted: () => state.states[1],
    actions: () => monitor.lifted().stagedActionIds.map((id) => monitor.lifted().actionsById[id].action),
    states: () => monitor.lifted().computedStates.map((computed) => computed.state),
    export: () => JSON.parse(JSON.stringify(monitor.lifted())),
    type: (text) => listener?.({ type: 'ACTION', payload: text }),
    press(type, fields) {
      const action = { type, ...fields }
      state = instances(state, { type: LIFTED_ACTION, message: 'DISPATCH', action })
      listener?.({ type: 'DISPATCH', payload: action })
    },
  }
  return monitor
}
