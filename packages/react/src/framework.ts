import { createContext, useContext, useMemo, useSyncExternalStore } from 'react'
import type { Framework, Source } from 'sidesaga/bindings'

export const SourceContext = /* @__PURE__ */ createContext<Source | undefined>(undefined)

export const framework: Framework = {
  useMemo,
  useSyncExternalStore,
  useProvided: () => useContext(SourceContext),
  // React renders once more, without pausing, before it believes an error.
  rendersPerError: 2,
}
