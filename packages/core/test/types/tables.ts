import { produce } from 'immer'
import { createStore } from 'sidesaga'
import {
  changedRows,
  getRow,
  listRows,
  removeRow,
  replaceRows,
  setRow,
  table,
  updateRow,
  type Table,
} from 'sidesaga/table'
import { derivedGroups, derivedList, runStore } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

interface Issue {
  id: string
  number: number
  title: string
  done: boolean
  note?: string
  labels: string[]
}
declare const issue: Issue

const issues = table<Issue>('id')
typeOf(issues).is<Table<Issue, 'id'>>()
typeOf(issues.size).is<number>()
typeOf(getRow(issues, 'a')).is<Issue | undefined>()
typeOf(listRows(issues)).is<Issue[]>()
typeOf(setRow(issues, issue)).is<typeof issues>()
typeOf(updateRow(issues, 'a', ({ done }) => ({ done: !done }))).is<typeof issues>()
typeOf(changedRows(issues, issues)).is<
  { key: string; before: Issue | undefined; after: Issue | undefined }[]
>()
// @ts-expect-error The key is a string.
getRow(issues, 1)
// @ts-expect-error A row is whole.
setRow(issues, { id: 'a' })
// @ts-expect-error So is each of many.
replaceRows(issues, [{ id: 'a' }])
// @ts-expect-error A patch has the row's fields,
updateRow(issues, 'a', { titel: '' })
// @ts-expect-error with their types.
updateRow(issues, 'a', () => ({ done: 1 }))
// @ts-expect-error Only the size is public.
void issues.root
// @ts-expect-error A Map is no table.
listRows(new Map())
// @ts-expect-error A key is a string or a number,
table<Issue>('done')
// @ts-expect-error and is always there.
table<Issue>('note')

const byNumber = table('number', [issue])
typeOf(byNumber).is<Table<Issue, 'number'>>()
// @ts-expect-error The key is a number.
removeRow(byNumber, 'a')

// Where the field is not named, a key may be of any field that could be it.
const unnamed: Table<Issue>[] = [issues, byNumber, table('title'), table<Issue>('number')]
getRow(unnamed[0], 1)
getRow(unnamed[0], 'a')

export const emptied = <Row extends { id: string }>(rows: Table<Row, 'id'>, row: Row) =>
  removeRow(rows, row.id)

produce({ issues }, (draft) => {
  draft.issues = updateRow(draft.issues, 'a', { done: true })
  draft.issues = issues
})

const app = runStore(
  { rename: ({ issues }, id: string, title: string) => ({ issues: updateRow(issues, id, { title }) }) },
  { state: { issues, nested: { byNumber } } },
)
const store = createStore<typeof app>({}, worker)
typeOf(getRow(store.getState().issues, 'a')).is<Issue | undefined>()
void store.setIn(['issues', 'a', 'title'], 'New')
void store.setIn(['issues', 'size'], issue)
void store.setIn(['nested', 'byNumber', 7, 'labels', 0], 'bug')
// @ts-expect-error The key is a string.
void store.setIn(['issues', 1, 'title'], 'New')
// @ts-expect-error A row has no such field.
void store.setIn(['issues', 'a', 'titel'], 'New')
// @ts-expect-error The field is a boolean.
void store.setIn(['issues', 'a', 'done'], 'yes')
// @ts-expect-error The size cannot be written.
void store.setIn(['issues', 'size'], 1)

const matching = derivedList({
  where: (row: Pick<Issue, 'title'>, text: string) => row.title.includes(text),
})
typeOf(matching(issues, 'a')).is<Issue[]>()
typeOf(matching.window(issues, 0, 50, 'a')).is<{ rows: Issue[]; total: number }>()
typeOf(matching.window([issue], 0, 50, 'a')).is<{ rows: Issue[]; total: number }>()
// @ts-expect-error The text is missing.
matching.window(issues, 0, 50)
// @ts-expect-error These rows have no title.
matching(table('id', [{ id: 1 }]), 'a')

const byLabel = derivedGroups({ by: (row: Issue) => row.labels, where: (row) => !row.done })
typeOf(getRow(byLabel(issues), 'bug')).is<{ key: string; rows: Table<Issue, 'id'> } | undefined>()
typeOf(matching(getRow(byLabel(issues), 'bug')!.rows, 'a')).is<Issue[]>()
const byState = derivedGroups({ by: (row: Issue) => (row.done ? 'done' : 'open') })
// @ts-expect-error There is no such group.
getRow(byState(issues), 'closed')
// @ts-expect-error A boolean is no key.
derivedGroups({ by: (row: Issue) => row.done })
// @ts-expect-error It takes a table.
byLabel([issue])

// A state's type need not name the key's field, though the table that it is given does.
interface Unnamed {
  notes: Table<{ id: string; text: string }>
}
runStore(
  { write: ({ notes }: Unnamed, id: string) => ({ notes: setRow(notes, { id, text: '' }) }) },
  { state: { notes: table<{ id: string; text: string }>('id') } },
)
