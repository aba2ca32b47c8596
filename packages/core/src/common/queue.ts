interface Link<Item> {
  item?: Item
  previous: Link<Item>
  next: Link<Item>
}

/** First in, first out, with every operation in constant time. */
export class Queue<Item> {
  /** Closes the ring of links, and holds no item. */
  readonly #end = {} as Link<Item>
  size = 0

  constructor() {
    this.#end.previous = this.#end.next = this.#end
  }

  get first(): Item | undefined {
    return this.#end.next.item
  }

  /** Adds an item, and returns a function that takes it out again if it is still waiting. */
  push(item: Item): () => void {
    const link = { item, previous: this.#end.previous, next: this.#end }
    link.previous.next = link.next.previous = link
    this.size++
    return () => this.#remove(link)
  }

  shift(): Item | undefined {
    const link = this.#end.next
    this.#remove(link)
    return link.item
  }

  #remove(link: Link<Item>): void {
    if (link.next === link) return
    link.previous.next = link.next
    link.next.previous = link.previous
    link.previous = link.next = link
    this.size--
  }
}
