<script>
  import { skip, useQuery } from '@sidesaga/svelte'
  import Row from './Row.svelte'

  const { query, from, onRow } = $props()
  const ids = useQuery(
    () => query,
    () => (from === undefined ? skip : { from }),
  )
</script>

<ul aria-busy={ids.pending} title={ids.error ? ids.error.name : 'fine'}>
  {#each ids.value as id (id)}
    <Row {id} {onRow} />
  {/each}
</ul>
