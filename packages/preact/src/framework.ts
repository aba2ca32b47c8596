import { createContext } from 'preact'
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks'
import type { Framework, Source } from 'sidesaga/bindings'
import { isHydrating } from './hydration.ts'

/** Preact has this hook only in preact/compat. */
const useSyncExternalStore: Framework['useSyncExternalStore'] = (
  subscribe,
  getSnapshot,
  getServerSnapshot,
) => {
  const value = (isHydrating() ? getServerSnapshot : getSnapshot)()
  const [, render] = useState<object>()
  const rendered = useMemo(() => ({ value, getSnapshot }), [])
  Object.assign(rendered, { value, getSnapshot })
  useLayoutEffect(() => {
    function check(): void {
      try {
        if (Object.is(rendered.value, rendered.getSnapshot())) return
      } catch {
        // Perhaps a row whose data is gone. Parents render first and unmount it; else the render throws again.
      }
      render({})
    }
    const unsubscribe = subscribe(check)
    // The state may have changed since the render, and it has often moved on from a server's.
    check()
    return unsubscribe
  }, [subscribe])
  return value
}

export const SourceContext = /* @__PURE__ */ createContext<Source | undefined>(undefined)

export const framework: Framework = {
  useMemo,
  useSyncExternalStore,
  useProvided: () => useContext(SourceContext),
  rendersPerError: 1,
}
