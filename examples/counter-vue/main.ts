import { storePlugin } from '@sidesaga/vue'
import { createApp } from 'vue'
import Counter from './Counter.vue'
import { store } from './store.ts'

createApp(Counter).use(storePlugin, store).mount('#app')
