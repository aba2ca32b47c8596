// What the behaviour suite needs from Vue. ../behaviour/parts.tsx has the same exports.
import { storePlugin } from '@sidesaga/vue'
import { createApp, createSSRApp, h, nextTick, shallowRef, type Component } from 'vue'
import { renderToString } from 'vue/server-renderer'

const parts = import.meta.glob<Component>('./parts/*.vue', { eager: true, import: 'default' })

export async function settle(work: () => unknown) {
  await work()
  await nextTick()
  await nextTick()
}

export const toMarkup = (name: string, store, props) =>
  renderToString(createSSRApp(parts[`./parts/${name}.vue`], props).use(storePlugin, store))

export function attach(page: Element, name: string, store, first) {
  const props = shallowRef(first)
  const app = (page.firstChild ? createSSRApp : createApp)(() => h(parts[`./parts/${name}.vue`], props.value))
  app.use(storePlugin, store).mount(page)
  return { update: (next) => void (props.value = next), unmount: () => app.unmount() }
}
