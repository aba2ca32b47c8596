export { createInlineStore } from './inline/store.ts'
