/** What a store tells the others on its database. It is only a reason to read: the database has the truth. */
export interface News {
  version?: number
  revision?: string
}

/** Releases hear each other here, so the channel's name and the fields of `News` stay as they are. */
export class Channel {
  readonly #name: string
  readonly #hear: (news: News) => void
  #open?: BroadcastChannel & { unref?(): void }

  constructor(name: string, hear: (news: News) => void) {
    this.#name = name
    this.#hear = hear
  }

  open(): void {
    if (!globalThis.BroadcastChannel) return
    this.#open = new BroadcastChannel(`sidesaga:${this.#name}`)
    this.#open.addEventListener('message', ({ data }) => this.#hear(Object(data) as News))
    // Node would otherwise stay alive for it.
    this.#open.unref?.()
  }

  tell({ version, revision }: News): void {
    this.#open?.postMessage({ version, revision })
  }

  close(): void {
    this.#open?.close()
    this.#open = undefined
  }
}
