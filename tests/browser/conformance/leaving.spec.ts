import { expect, test } from './harness.ts'

for (const isSupervised of [false, true]) {
  for (const how of ['closes', 'navigates']) {
    test(`calls run that a tab makes as it ${how}${isSupervised ? ', under supervise' : ''}`, async ({
      tab,
      newTab,
      name,
    }) => {
      const options = { id: name, isShared: true, isSupervised }
      await tab.run(({ stateOnOpening }, options) => stateOnOpening(options), options)
      const leaver = await newTab()
      await leaver.run(async ({ open }, options) => {
        const { store } = open(options)
        await store.ready
        addEventListener('pagehide', () => {
          void store.dispatch('note', 'pagehide')
          void store.dispatch('slow', 50, 'saga')
        })
        document.addEventListener('visibilitychange', () => void store.setState({ wasHidden: true }))
      }, options)
      await (how === 'closes' ? leaver.close() : leaver.load('/elsewhere'))
      await expect
        .poll(() => tab.run(({ current }) => current().store.getState()))
        .toMatchObject({ log: ['pagehide', 'saga'], wasHidden: true })
    })
  }
}

test("a supervised tab joins a shared worker after the site's data was cleared @cdp", async ({
  tab,
  newTab,
  name,
}) => {
  const options = { id: name, isShared: true, isSupervised: true }
  await tab.run(({ open }, options) => open(options).store.dispatch('add', 1), options)
  const late = await newTab()
  await late.load('/clear-site-data')
  await late.load()
  const result = await late.run(async ({ open, codes }, options) => {
    const { store, errors, workers } = open(options)
    await store.dispatch('add', 1)
    await store.dispatch('slow', 200, 'still here')
    return { count: store.getState().count, errors: codes(errors), workers: workers.length }
  }, options)
  expect(result).toEqual({ count: 2, errors: [], workers: 1 })
})
