import { createApp, h } from 'vue'
import { storePlugin, useDispatch, useQuery, useSelector } from '@sidesaga/vue'
import { label, store } from './store.js'

function setup() {
  const dispatch = useDispatch()
  const text = useSelector(label)
  const { data } = useQuery('mode')
  return () => [h('button', { onClick: () => dispatch('add', 1) }, text.value), h('output', data.value)]
}

createApp({ setup }).use(storePlugin, store).mount('#app')
