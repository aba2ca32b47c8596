import { createContext, useContext, useMemo, useSyncExternalStore } from 'react'
import type { Framework, Source } from 'sidesaga/bindings'

export const SourceContext = /* @__PURE__ */ createContext<Source | undefined>(undefined)

export const framework: Framework = [useMemo, useSyncExternalStore, () => useContext(SourceContext)]
