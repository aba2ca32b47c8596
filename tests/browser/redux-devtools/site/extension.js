import { App, coreReducers, LIFTED_ACTION, showNotification, UPDATE_STATE } from '@redux-devtools/app-core'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux'

/**
 * Renders the real monitor, behind a stand-in for the extension's script in the page. `options` are those that a
 * user sets in the extension. As there, a connection's own filter takes their place.
 */
export function installExtension(element, options) {
  const listeners = new Set()
  const toPage = () => (next) => (action) => {
    next(action)
    if (action.type !== LIFTED_ACTION) return
    for (const listener of listeners) listener({ type: action.message, payload: action.action })
  }
  const monitor = legacy_createStore(combineReducers(coreReducers), applyMiddleware(toPage))
  const post = (request) =>
    monitor.dispatch({ type: UPDATE_STATE, id: 'tab', request: { instanceId: 1, ...request } })

  const connect = ({ name, maxAge, features, actionsDenylist = options.denylist }) => ({
    init: (state, liftedState) =>
      post({ type: 'INIT', payload: JSON.stringify(state), liftedState, libConfig: { name, features } }),
    send(action, state) {
      if (action.type.match(actionsDenylist)) return
      const lifted = JSON.stringify({ action, timestamp: Date.now() })
      post({ type: 'ACTION', action: lifted, payload: JSON.stringify(state), maxAge })
    },
    subscribe: (listener) => listeners.add(listener),
    unsubscribe: () => listeners.clear(),
    error: (message) => monitor.dispatch(showNotification(message)),
  })

  window.__REDUX_DEVTOOLS_EXTENSION__ = { connect }
  createRoot(element).render(createElement(Provider, { store: monitor }, createElement(App)))
}
