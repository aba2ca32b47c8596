export const shows = ['All', 'Open', 'Done'] as const
export const orders = ['Newest', 'Oldest', 'Priority', 'Title'] as const

/** Each tab has its own, so a component keeps it and gives it to the query. */
export interface Filter {
  text: string
  show: (typeof shows)[number]
  order: (typeof orders)[number]
}

export const noFilter: Filter = { text: '', show: 'All', order: 'Newest' }
