import { createContext } from 'preact'
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks'
import type { Framework, Source } from 'sidesaga/bindings'
import { isHydrating } from './hydration.ts'

export const SourceContext = /* @__PURE__ */ createContext<Source | undefined>(undefined)

export const framework: Framework = {
  useProvided: () => useContext(SourceContext),
  useMemo,
  useRef,

  // Preact has this hook only in preact/compat.
  useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot) {
    const value = isHydrating() ? getServerSnapshot() : getSnapshot()
    const [, render] = useState<object>()
    const check = (): void => {
      try {
        if (Object.is(value, getSnapshot())) return
      } catch {
        // Perhaps a row whose data is gone. Parents render first and unmount it; else the render throws again.
      }
      render({})
    }
    const latestCheck = useRef(check)
    latestCheck.current = check

    useLayoutEffect(() => subscribe(() => latestCheck.current()), [subscribe])
    // The state may have changed since the render, and it has often moved on from a server's.
    useLayoutEffect(check)
    return value
  },
}
