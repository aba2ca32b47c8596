import { lazy, startTransition, Suspense, useState } from 'react'
import { expect, test, vi } from 'vitest'
import { settle } from '#library'
import { useQuery } from '../suite/support/app.ts'
import { mount, readyStore, roundTrip } from '../suite/support/page.tsx'

test('a suspended transition to other arguments leaves the watch on the screen alone', async () => {
  const store = await readyStore()
  const watch = vi.spyOn(store, 'watch')
  const Never = lazy(() => new Promise<never>(() => {}))
  let setFrom, setCount
  function Names() {
    const [from, ownSetFrom] = useState(2)
    ;[setFrom, setCount] = [ownSetFrom, useState(0)[1]]
    const { value, pending } = useQuery('names', { from })
    return from === 2 ? `${value?.join()} ${pending}` : <Never />
  }
  const page = mount(
    store,
    <Suspense>
      <Names />
    </Suspense>,
  )
  await roundTrip(store)
  await settle(() => startTransition(() => setFrom(0)))
  await settle(() => setCount(1))
  expect([page.textContent, watch.mock.calls.length]).toEqual(['Cleo false', 1])
})
