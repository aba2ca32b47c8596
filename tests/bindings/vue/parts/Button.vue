<script setup>
import { useAction } from '@sidesaga/vue'

const props = defineProps(['action', 'args'])
const [run, { pending, error, result, cancel }] = useAction(props.action)
</script>

<template>
  <button @click="pending ? cancel() : void run(...args)">
    {{ pending ? 'Cancel' : (error?.message ?? result ?? 'Run') }}
  </button>
</template>
