<script setup>
import { useField } from '@sidesaga/vue'
import { toRef } from 'vue'

const props = defineProps(['from', 'id'])
const name = useField(props.from, toRef(props, 'id'), 'name')
</script>

<template>
  <input v-model="name" />
</template>
