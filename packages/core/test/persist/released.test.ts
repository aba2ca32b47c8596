import { expect, test } from 'vitest'
import { database } from './storage.ts'
import { records, state } from './written-by-format-2.ts'

test('what the first release with format 2 wrote opens whole, and takes further writes', async () => {
  const db = database()
  await db.plant(2, records)
  const { dispatch, errors } = await db.open({ storage: { follow: true } })
  expect(await db.stored()).toEqual(state)
  for (const patch of [{ count: 9 }, { heavy: 'x'.repeat(1_200_000) }, { heavy: '' }])
    await dispatch('save', patch)
  expect([await db.stored(), errors]).toEqual([{ ...state, count: 9, heavy: '' }, []])
})
