<script>
  import { useAction } from '@sidesaga/svelte'

  const { action, args } = $props()
  const [run, call] = useAction(() => action)
</script>

<button onclick={() => (call.pending ? call.cancel() : run(...args))}>
  {call.pending ? 'Cancel' : (call.error?.message ?? call.result ?? 'Run')}
</button>
