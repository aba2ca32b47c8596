<script>
  import { useField, useSelector } from '@sidesaga/svelte'

  const { id, onRow } = $props()
  const row = useSelector((state) => state.byId[id])
  const name = useSelector((state) => state.byId[id].name)
  const field = useField('byId', () => id, 'name')
</script>

<li title={name.current + field.current.trim()}>{onRow?.(row.current)}{row.current.name}</li>
