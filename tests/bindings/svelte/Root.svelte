<script>
  import { setStore } from '@sidesaga/svelte'
  import { untrack } from 'svelte'

  const parts = import.meta.glob('./parts/*.svelte', { eager: true, import: 'default' })
  const { name, store, given } = $props()
  setStore(untrack(() => store))
  const Part = $derived(parts[`./parts/${name}.svelte`])
</script>

<Part {...given} />
