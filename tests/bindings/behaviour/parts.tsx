// The components of the behaviour suite, for Preact and React. ../vue and ../svelte have the same.
import {
  hydrate,
  Provider,
  render,
  renderToString,
  skip,
  useAction,
  useField,
  useQuery,
  useSelector,
} from '#library'

export { settle } from '#library'

function Row({ id, onRow }) {
  const row = useSelector((state: any) => state.byId[id])
  const name = useSelector((state: any) => state.byId[id].name)
  const [field] = useField<string>('byId', id, 'name')
  onRow?.(row)
  return <li title={name + field.trim()}>{row.name}</li>
}

function List({ query, from, onRow }) {
  const { value, pending, error } = useQuery<string[]>(query, from === undefined ? skip : { from })
  return (
    <ul aria-busy={pending} title={error ? error.name : 'fine'}>
      {value?.map((id) => (
        <Row key={id} id={id} onRow={onRow} />
      ))}
    </ul>
  )
}

function Pick({ select, own }) {
  const text = String(useSelector((state) => select(state, () => own)))
  return <p title={text}>{text}</p>
}

function Field({ from, id }) {
  const [name, setName] = useField<string>(from, id, 'name')
  return <input value={name} onInput={(event) => setName(event.currentTarget.value)} onChange={() => {}} />
}

function Button({ action, args }) {
  const [run, { pending, error, result, cancel }] = useAction<string>(action)
  return (
    <button onClick={() => (pending ? cancel() : run(...args))}>
      {pending ? 'Cancel' : (error?.message ?? result ?? 'Run')}
    </button>
  )
}

const parts: Record<string, any> = { List, Pick, Field, Button }

export const isCompiled = List.toString().includes('$[')

function tree(name: string, store, props) {
  const Part = parts[name]
  return (
    <Provider store={store}>
      <Part {...props} />
    </Provider>
  )
}

export const toMarkup = async (name: string, store, props) => renderToString(tree(name, store, props))

export function attach(page: Element, name: string, store, props) {
  ;(page.firstChild ? hydrate : render)(tree(name, store, props), page)
  return {
    update: (next) => render(tree(name, store, next), page),
    unmount: () => render(null, page),
  }
}
