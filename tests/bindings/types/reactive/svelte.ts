import { skip, withTypes } from '@sidesaga/svelte'
import { createStore, type StoreError } from 'sidesaga'
import { is, type App } from './app.ts'

const { setStore, useAction, useDispatch, useField, useQuery, useSelector } = withTypes<App>()
declare const text: string

setStore(createStore<App>({}, new Worker('')))

const count = useSelector((state) => state.count)
is<number>()(count.current)
// @ts-expect-error It is read-only.
count.current = 1
// @ts-expect-error The amount is a number.
void useDispatch()('add', '1')

const found = useQuery('find', () => text)
is<string[] | undefined>()(found.value)
is<boolean>()(found.pending)
is<StoreError | undefined>()(found.error)
useQuery('find', () => text || skip, 5)
useQuery('find', skip)
// @ts-expect-error There is no such query.
useQuery('fnid', text)
// @ts-expect-error The text is a string.
useQuery('find', () => 1)

is<string>()(useField('form', 'title').current)
is<boolean | undefined>()(useField('issues', () => text, 'done').current)
useField('form', 'title').current = 'new'
// @ts-expect-error The title is a string.
useField('form', 'title').current = 1
// @ts-expect-error There is no such key.
useField('issues', () => text, 'dnoe')

const [save, call] = useAction('save')
is<number>()(await save())
is<number | undefined>()(call.result)
// @ts-expect-error The amount is missing.
void useAction('add')[0]()
