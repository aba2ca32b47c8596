// Preact leaves attributes as they are while it hydrates, so hydrating from a newer state than the server's
// would leave wrong ones on the page for good. It has no public way to tell that it is hydrating, so this
// reads the internals that its own add-ons use, whose short names are the same in Preact 10 and 11.
import { options, type VNode } from 'preact'

interface InternalVNode extends VNode {
  /** Its component. */
  __c?: { awaitsHydration?: number }
  /** Its flags. */
  __u?: number
}

interface InternalOptions {
  /** Called before a component renders. */
  __r?: (vnode: InternalVNode) => void
  /** Called when a render is committed. */
  __c?: (vnode: InternalVNode, queue: unknown) => void
  diffed?: (vnode: InternalVNode) => void
}

const HYDRATING_FLAG = 32

function trackHydration(hooks: InternalOptions): () => boolean {
  const { __r: beforeRender, __c: committed, diffed } = hooks
  let root: InternalVNode | undefined

  hooks.__r = (vnode) => {
    if (vnode.__u! & HYDRATING_FLAG || vnode.__c?.awaitsHydration) root ??= vnode
    beforeRender?.(vnode)
  }
  hooks.diffed = (vnode) => {
    // The flag outlasts a diff only if the component suspended. It will resume with another vnode.
    if (vnode.__c) vnode.__c.awaitsHydration = vnode.__u! & HYDRATING_FLAG
    if (vnode === root) root = undefined
    diffed?.(vnode)
  }
  hooks.__c = (vnode, queue) => {
    // An uncaught error skips `diffed`.
    root = undefined
    committed?.(vnode, queue)
  }
  return () => !!root
}

/** Whether the component that is rendering takes over markup from a server. */
export const isHydrating = /* @__PURE__ */ trackHydration(options)
