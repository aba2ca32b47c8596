<script setup>
import { useField, useSelector } from '@sidesaga/vue'

const props = defineProps(['id', 'onRow'])
const row = useSelector((state) => state.byId[props.id])
const name = useSelector((state) => state.byId[props.id].name)
const field = useField('byId', () => props.id, 'name')
</script>

<template>
  <li :title="name + field.trim()">{{ onRow?.(row) }}{{ row.name }}</li>
</template>
