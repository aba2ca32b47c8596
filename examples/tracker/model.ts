/* The data, and what the server and the worker say to each other. */

export const areas = ['Billing', 'Editor', 'Mobile', 'Search', 'Sync'] as const
export const priorities = ['Urgent', 'High', 'Normal', 'Low'] as const
export const LONGEST_TITLE = 80

/** What a user can change. */
export interface Fields {
  title: string
  description: string
  area: (typeof areas)[number]
  priority: (typeof priorities)[number]
  /** The id of a team. */
  assignee: string | null
  done: boolean
  /** Its place in "Up next", lowest first. A move sets a number between two others, and so changes only one issue. */
  rank: number | null
  /** A removed issue stays as a row, so that a browser which was offline learns of it. */
  removed: boolean
}

export interface Issue extends Fields {
  /** A UUID, from whoever creates the issue. */
  id: string
  /** From the server, so a new issue has none yet. */
  number?: number
  /** Rises with each change at the server, a comment too. */
  version: number
}

export interface Team {
  id: string
  name: string
}

export interface Comment {
  id: string
  text: string
}

/** The comments of an issue, with that one's id and version. */
export interface Thread {
  id: string
  version: number
  comments: Comment[]
}

/** A request to the server, which is also the dispatch that makes it. It says what to set, and never "toggle". */
export type Change =
  | { action: 'create'; args: [id: string, fields: Fields] }
  | { action: 'edit'; args: [id: string, fields: Partial<Fields>] }
  | { action: 'comment' | 'uncomment'; args: [id: string, comment: Comment] }

export type Answer = { issue: Issue; thread: Thread } | { refusal: string }

/** One message of the server's stream. */
export interface News {
  /** The issues that have changed up to this version. */
  issues: Issue[]
  version: number
  /** If the browser is too far behind, it gets these, and all the issues. */
  teams?: Team[]
  hasActivity: boolean
}

/** A thread's comments, with or without this one. */
export function withComment(comments: Comment[], comment: Comment, isThere: boolean): Comment[] {
  if (!isThere) return comments.filter(({ id }) => id !== comment.id)
  return comments.some(({ id }) => id === comment.id) ? comments : [...comments, comment]
}
