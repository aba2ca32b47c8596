import { Definition, optionsOf } from '../host/definition.ts'
import type { Describe } from '../host/types.ts'
import type { Endpoint } from '../protocol/endpoint.ts'

export interface ServeOptions {
  /** A port to serve. The default is the worker's own scope. */
  endpoint?: Endpoint
}

/** Describes a store without starting it. Give the result to `runStore` or `createInlineStore`, any number of times. */
export const defineStore = ((actions: unknown, options?: object): unknown =>
  new Definition(optionsOf(actions, options))) as Describe<'definition', ServeOptions>
