<script setup>
import { useSelector } from '@sidesaga/vue'

const props = defineProps(['select', 'own'])
const text = useSelector((state) => props.select(state, () => props.own))
</script>

<template>
  <p :title="String(text)">{{ String(text) }}</p>
</template>
