<script>
  import { setStore, useDispatch, useQuery, useSelector } from '@sidesaga/svelte'
  import { label, store } from './store.js'

  setStore(store)
  const dispatch = useDispatch()
  const text = useSelector(label)
  const mode = useQuery('mode')
</script>

<button onclick={() => dispatch('add', 1)}>{text.current}</button>
<output>{mode.value}</output>
