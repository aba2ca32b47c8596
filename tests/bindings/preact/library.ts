// What the shared suite needs from Preact. ../react/library.ts has the same exports.
import * as preact from 'preact'
import { act } from 'preact/test-utils'

export * from '@sidesaga/preact'
export { Component, createRef, Fragment as StrictMode } from 'preact'
export { useEffect, useLayoutEffect, useState } from 'preact/hooks'
export { renderToString } from 'preact-render-to-string'

// Preact exports no version. Since 11, a component's `ref` is one of its props.
export const library = `preact ${'ref' in preact.h(() => null, { ref: preact.createRef() }).props ? 11 : 10}`

export async function settle(work: () => unknown) {
  await act(async () => {
    await work()
  })
}

export function render(node: preact.ComponentChild, container: Element) {
  void act(() => preact.render(node, container))
}

export function hydrate(node: preact.ComponentChild, container: Element) {
  void act(() => preact.hydrate(node, container))
}
