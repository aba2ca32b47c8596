import { label, store } from './store.js'

export function view(h, { Provider, useDispatch, useQuery, useSelector }) {
  function Counter() {
    const dispatch = useDispatch()
    return h('button', { onClick: () => dispatch('add', 1) }, useSelector(label))
  }
  const Mode = () => h('output', null, useQuery('mode').value)
  return h(Provider, { store }, h(Counter), h(Mode))
}
