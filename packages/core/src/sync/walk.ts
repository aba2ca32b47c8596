import type { Finder } from './finder.ts'
import type { Pair } from './pairing.ts'
import type { Place, Route } from './place.ts'
import type { Search } from './search.ts'
import type { Writer } from './writer.ts'

/** The diff under way, as the code for one kind of collection sees it. Of each child it asks three things, in this order. */
export interface Walk {
  /** Whether the page's copy of `old` can stand for the value. */
  equal: (value: unknown, old: unknown) => boolean
  /** Where the page has this very object, if that can be found. */
  find: (value: unknown) => Place | undefined
  /**
   * How the page gets a value that it lacks. `before` is what the value is most likely a changed copy of.
   * `isPaired` says that this is all but sure, as the two have one key or id.
   */
  describe: (value: unknown, before?: Place, isPaired?: boolean) => Route

  pair: Pair
  finder: Finder
  writer: Writer
  /** The new items of the lists that have been written. A row that is in two lists crosses once. */
  alreadySent: Search
}
