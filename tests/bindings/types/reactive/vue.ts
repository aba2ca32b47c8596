import { skip, storePlugin, withTypes } from '@sidesaga/vue'
import { createStore, type StoreError } from 'sidesaga'
import { computed, createApp, ref } from 'vue'
import { is, type App } from './app.ts'

const { provideStore, useAction, useDispatch, useField, useQuery, useSelector } = withTypes<App>()
const store = createStore<App>({}, new Worker(''))
const text = ref('')

provideStore(store)
createApp({}).use(storePlugin, store)
// @ts-expect-error The store is missing.
createApp({}).use(storePlugin)

const count = useSelector((state) => state.count)
is<number>()(count.value)
// @ts-expect-error It is read-only.
count.value = 1
// @ts-expect-error The amount is a number.
void useDispatch()('add', '1')

const { data, pending, error } = useQuery('find', text)
is<string[] | undefined>()(data.value)
is<boolean>()(pending.value)
is<StoreError | undefined>()(error.value)
useQuery(
  'find',
  () => text.value || skip,
  computed(() => 5),
)
useQuery('find', skip)
// @ts-expect-error There is no such query.
useQuery('fnid', text)
// @ts-expect-error The text is a string.
useQuery('find', ref(1))
// @ts-expect-error The text is missing.
useQuery('find')

is<string>()(useField('form', 'title').value)
is<boolean | undefined>()(useField('issues', text, 'done').value)
is<boolean | undefined>()(useField('issues', () => text.value, 'done').value)
useField('form', 'title').value = 'new'
// @ts-expect-error The title is a string.
useField('form', 'title').value = 1
// @ts-expect-error There is no such key.
useField('form', 'titel')
// @ts-expect-error There is no such key.
useField('issues', text, 'dnoe')

const [save, { result }] = useAction('save')
is<number>()(await save())
is<number | undefined>()(result.value)
// @ts-expect-error The amount is missing.
void useAction('add')[0]()
