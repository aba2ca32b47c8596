// What the shared suite needs from React. ../preact/library.ts has the same exports.
import { act, version, type ReactNode } from 'react'
import { createRoot, hydrateRoot, type Root } from 'react-dom/client'

export * from '@sidesaga/react'
export { Component, createRef, StrictMode, useEffect, useLayoutEffect, useState } from 'react'
export { renderToString } from 'react-dom/server'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

export const library = `react ${parseInt(version)}`

const roots = new WeakMap<Element, Root>()

export async function settle(work: () => unknown) {
  await act(async () => {
    await work()
  })
}

export function render(node: ReactNode, container: Element) {
  if (!roots.has(container)) roots.set(container, createRoot(container))
  act(() => roots.get(container)!.render(node))
}

export function hydrate(node: ReactNode, container: Element) {
  act(() => void roots.set(container, hydrateRoot(container, node, { onRecoverableError: console.error })))
}
