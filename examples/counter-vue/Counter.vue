<script setup lang="ts">
import { useDispatch, useSelector } from './store.ts'

const count = useSelector((state) => state.count)
const dispatch = useDispatch()
</script>

<template>
  <button @click="dispatch('add', 1)">Count: {{ count }}</button>
</template>
