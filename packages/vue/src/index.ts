export { useAction, useField, useQuery, useSelector, type ActionRefs, type QueryRefs } from './composables.ts'
export { provideStore, storePlugin, useDispatch, useStore } from './store.ts'
export { withTypes, type TypedBinding } from './with-types.ts'
export { skip } from 'sidesaga/bindings'
