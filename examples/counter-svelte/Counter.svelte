<script lang="ts">
  import { setStore, store, useDispatch, useSelector } from './store.ts'

  setStore(store)
  const count = useSelector((state) => state.count)
  const dispatch = useDispatch()
</script>

<button onclick={() => dispatch('add', 1)}>Count: {count.current}</button>
