/** What a store tells the others on its database. It is only a reason to read: the database has the truth. */
export interface News {
  version?: number
  revision?: string
}

export interface Channel {
  tell(news: News): void
  close(): void
}

/** Releases hear each other here, so the channel's name and the fields of `News` stay as they are. */
export function openChannel(name: string, hear: (news: News) => void): Channel {
  let channel = globalThis.BroadcastChannel ? new BroadcastChannel(`sidesaga:${name}`) : undefined
  channel?.addEventListener('message', ({ data }) => hear(Object(data) as News))
  // Node would otherwise stay alive for it.
  ;(channel as { unref?(): void } | undefined)?.unref?.()
  return {
    tell: ({ version, revision }) => channel?.postMessage({ version, revision }),
    close() {
      channel?.close()
      channel = undefined
    },
  }
}
