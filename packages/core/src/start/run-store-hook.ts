import type { AnyApp } from '../common/app.ts'
import type { HostOptions } from '../host/options.ts'
import type { Seam } from '../host/seam.ts'
import type { Handle } from '../host/types.ts'

/** The global under which a development tool, such as the Vite plugin, puts a `RunStoreHook`. */
export const RUN_STORE_HOOK: unique symbol = /* @__PURE__ */ Symbol.for('sidesaga.runStore')

/** Makes a host, and serves it. */
export type Start = (options: HostOptions) => Seam & { handle: Handle<AnyApp> }

/** Stands in for `runStore` in a development build. */
export type RunStoreHook = (options: HostOptions, start: Start) => Handle<AnyApp>
