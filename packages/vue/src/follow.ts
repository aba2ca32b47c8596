import type { Observer, Source } from 'sidesaga/bindings'
import { computed, getCurrentInstance, inject, onMounted, shallowRef, ssrContextKey, toRef, watch } from 'vue'
import type { Ref } from 'vue'

type Subscribable = Pick<Observer<unknown>, 'subscribe'>

/**
 * A read-only ref of what `read` gives, which follows the present observer for as long as the scope lasts. Nothing subscribes
 * on a server, or while the component hydrates, and `read` then gets the state that the markup shows.
 */
export function follow<Followed extends Subscribable, Value>(
  source: Source,
  observer: Readonly<Ref<Followed>>,
  read: (observer: Followed, markup?: { state: unknown }) => Value,
): Readonly<Ref<Value>> {
  const readMarkup = (): Value => read(observer.value, { state: source.getServerState() })
  // Not cached, since a server may await a dispatch between two reads.
  if (inject(ssrContextKey, null)) return toRef(readMarkup)

  // Vue gives a component its element ahead of `setup` only when it takes over markup.
  const component = getCurrentInstance()
  const isHydrating = shallowRef(!!component?.vnode.el?.isConnected && !component.isMounted)
  if (isHydrating.value) {
    onMounted(() => {
      source.noteMount()
      isHydrating.value = false
    })
  }

  const news = shallowRef({})
  watch(
    () => !isHydrating.value && observer.value,
    (live, _, onCleanup) => live && onCleanup(live.subscribe(() => (news.value = {}))),
    { immediate: true },
  )
  return computed(() => (isHydrating.value ? readMarkup() : news.value && read(observer.value)))
}
