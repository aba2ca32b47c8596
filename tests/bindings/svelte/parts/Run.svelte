<script>
  import { untrack } from 'svelte'

  const { code } = $props()
  untrack(() => code)()
</script>
