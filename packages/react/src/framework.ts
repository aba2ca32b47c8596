import { createContext, useContext, useMemo, useRef, useSyncExternalStore } from 'react'
import type { Framework, Source } from 'sidesaga/bindings'

export const SourceContext = /* @__PURE__ */ createContext<Source | undefined>(undefined)

export const framework: Framework = {
  useProvided: () => useContext(SourceContext),
  useMemo,
  useRef,
  useSyncExternalStore,
}
