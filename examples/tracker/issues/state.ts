import type { Data } from '../model.ts'

export const shows = ['All', 'Open', 'Done'] as const
export const orders = ['Newest', 'Oldest', 'Priority', 'Title'] as const

export interface Filter {
  text: string
  show: (typeof shows)[number]
  order: (typeof orders)[number]
}

/** `byId` and `upNext` hold only what the server has accepted, and an undo that is on its way there. */
export interface Issues extends Data {
  status: 'loading' | 'ready' | 'failed'
  /** How many changes wait for the server. */
  saving: number
  filter: Filter
  page: number
}

export const initialIssues: Issues = {
  byId: {},
  upNext: [],
  status: 'loading',
  saving: 0,
  filter: { text: '', show: 'All', order: 'Newest' },
  page: 0,
}
