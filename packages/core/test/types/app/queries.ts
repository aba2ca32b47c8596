import type { Root } from './types.ts'

export const visibleIds = (root: Root, status: 'open' | 'closed') =>
  root.session.token
    ? Object.keys(root.issues.byId).filter((id) => root.issues.byId[id].status === status)
    : []
