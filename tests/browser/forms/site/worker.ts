import { runStore } from 'sidesaga/worker'

const describe = async (form: FormData): Promise<string> => {
  const photo = form.get('photo') as File
  const fields = [form.get('title'), ...form.getAll('tag')] as string[]
  return [form instanceof FormData, ...fields, photo.name, photo.type, await photo.text()].join(' ')
}

const app = runStore(
  {
    keep: (_state, kept: unknown) => ({ kept }),
    predicted: (_state, kept: unknown) => ({ kept }),
    save: async (_state, form: FormData) => ({ kept: await describe(form) }),
  },
  {
    state: { kept: null as unknown },
    queries: { kept: ({ kept }) => kept, echo: (_state, given: unknown) => given },
  },
)

export type App = typeof app
