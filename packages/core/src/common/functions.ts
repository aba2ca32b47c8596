export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function'

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as { then?: unknown } | undefined)?.then)

export function ignore(): void {}
