import type { Call, StoreError } from 'sidesaga'
import { defineStore } from 'sidesaga/worker'
import * as untyped from '#binding'
import { is } from './app.ts'

const app = defineStore(
  {
    *save(_state, text: string) {
      yield* []
      return text.length
    },
  },
  { state: { form: { title: '' }, draft: null as { text: string } | null, rows: [{ done: false }] } },
)
const { useAction, useField } = untyped.withTypes<typeof app>()

export function useTyped(at: number): void {
  const [title, setTitle] = useField('form', 'title')
  is<string>()(title)
  is<Promise<void>>()(setTitle('a'))
  // @ts-expect-error: a wrong value
  void setTitle(1)
  is<boolean>()(useField('rows', at, 'done')[0])
  const [text, setText] = useField('draft', 'text')
  is<string | undefined>()(text)
  // @ts-expect-error: the draft may be missing, but its text may not
  void setText(undefined)
  // @ts-expect-error: no such key
  useField('form', 'titel')
  // @ts-expect-error: no path
  useField()

  const [save, { pending, error, result, cancel }] = useAction('save')
  is<Call<number>>()(save('a'))
  is<boolean>()(pending)
  is<StoreError | undefined>()(error)
  is<number | undefined>()(result)
  is<() => void>()(cancel)
  // @ts-expect-error: a wrong argument
  void save(1)
  // @ts-expect-error: no such action
  useAction('svae')
}

export function useUntyped(): void {
  is<unknown>()(untyped.useField('any', 0)[0])
  is<string>()(untyped.useField<string>('text')[0])
  void untyped.useAction('anything')[0](1, 2)
}
