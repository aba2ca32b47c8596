import { createStore } from 'worker-store'

const worker = new Worker(new URL('./store.worker.js', import.meta.url), { type: 'module' })
const store = createStore({ count: 0, news: 'Starting' }, worker)
store.dispatch('@init', { news: 'Ready' })

export function view(h, { Provider, connect }) {
  const App = connect((state) => ({ count: state.count, news: state.news }))(({ count, news, dispatch }) =>
    h(
      'div',
      null,
      h('h1', null, `${news} ${count}`),
      h('button', { onClick: () => dispatch('inc') }, 'plain'),
      h('button', { onClick: () => dispatch('load', 5) }, 'promise'),
      h('button', { onClick: () => dispatch('refresh') }, 'generator'),
    ),
  )
  return h(Provider, { store }, h(App))
}
