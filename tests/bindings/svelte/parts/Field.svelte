<script>
  import { useField } from '@sidesaga/svelte'

  const { from, id } = $props()
  const name = useField(() => from, () => id, 'name')
</script>

<input bind:value={name.current} />
