<script setup>
import { skip, useQuery } from '@sidesaga/vue'
import Row from './Row.vue'

const props = defineProps(['query', 'from', 'onRow'])
const { data, pending, error } = useQuery(
  () => props.query,
  () => (props.from === undefined ? skip : { from: props.from }),
)
</script>

<template>
  <ul :aria-busy="pending" :title="error ? error.name : 'fine'">
    <Row v-for="id in data" :key="id" :id :onRow />
  </ul>
</template>
