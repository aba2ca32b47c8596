<script>
  import { useSelector } from '@sidesaga/svelte'
  import Row from './Row.svelte'

  const ids = useSelector((state) => Object.keys(state.byId))
</script>

{#each ids.current as id (id)}
  <Row {id} />
{/each}
