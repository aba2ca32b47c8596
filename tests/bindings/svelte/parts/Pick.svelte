<script>
  import { useSelector } from '@sidesaga/svelte'

  const { select, own } = $props()
  const text = useSelector((state) => select(state, () => own))
</script>

<p title={String(text.current)}>{String(text.current)}</p>
