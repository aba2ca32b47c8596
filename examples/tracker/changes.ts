/* What a user can do. Each shows at once, waits in storage while there is no connection, and can be undone. */
import { durable, step } from 'sidesaga/durable'
import { getRow, setRow, updateRow } from 'sidesaga/table'
import { call, callAction } from 'sidesaga/worker'
import { getContext, put } from './effects.ts'
import { withComment, type Change, type Comment, type Fields } from './model.ts'
import { withNewer, type State } from './state.ts'

/** The changes to one issue go in order. A request that hangs holds up no other issue. */
const options = { queue: (id: string) => id, timeout: 10_000 }

function* send(change: Change) {
  const api = yield* getContext('api')
  const answer = yield* step('send', function* ({ key, signal }) {
    const given = yield* call(api.send, change, key, signal)
    // Unlike the puts outside a step, this one stays when the saga throws.
    if ('refusal' in given)
      yield* put(({ refusals }) => ({ refusals: setRow(refusals, { key, change, reason: given.refusal }) }))
    return given
  })
  if ('refusal' in answer) throw Object.assign(new Error(answer.refusal), { name: 'Refusal' })
  return answer
}

/** Ticks, edits and moves. Its last put starts from `issues` again, so the server's row takes the place of the guess. */
export const edit = durable(
  function* ({ issues }: State, id: string, fields: Partial<Fields>) {
    yield* put({ issues: updateRow(issues, id, fields) })
    const { issue } = yield* send({ action: 'edit', args: [id, fields] })
    yield* put({ issues: withNewer(issues, issue) })
  },
  {
    ...options,
    undo({ issues }, id, fields) {
      const old = Object.entries(getRow(issues, id) ?? {}).filter(([name]) => name in fields)
      return callAction('edit', id, Object.fromEntries(old))
    },
  },
)

export const create = durable(
  function* ({ issues }: State, id: string, fields: Fields) {
    yield* put({ issues: setRow(issues, { id, version: 0, ...getRow(issues, id), ...fields }) })
    const { issue } = yield* send({ action: 'create', args: [id, fields] })
    yield* put({ issues: withNewer(issues, issue) })
  },
  { ...options, undo: (_state, id) => callAction('edit', id, { removed: true }) },
)

const commenting = (action: 'comment' | 'uncomment', opposite: string) =>
  durable(
    function* ({ threads }: State, id: string, comment: Comment) {
      const { version = 0, comments = [] } = getRow(threads, id) ?? {}
      const guess = { id, version, comments: withComment(comments, comment, action === 'comment') }
      yield* put({ threads: setRow(threads, guess) })
      const { thread } = yield* send({ action, args: [id, comment] })
      yield* put({ threads: withNewer(threads, thread) })
    },
    { ...options, undo: (_state, id, comment) => callAction(opposite, id, comment) },
  )

export const comment = commenting('comment', 'uncomment')
export const uncomment = commenting('uncomment', 'comment')
