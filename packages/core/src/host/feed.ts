import { COMMIT } from '../protocol/messages.ts'
import { diff } from '../sync/diff.ts'
import type { State, StateChange } from './state.ts'
import { Tray } from './tray.ts'

/** Commits merge past this backlog even for a page that wants every one. */
const MOST_COMMITS = 50_000
const MOST_WEIGHT = 2_000_000

/** The commits that one page has yet to get. They merge unless it has asked for every one. */
export class Feed {
  /** The worker's state at each COMMIT, while a debugger on the page keeps them. */
  kept?: Map<number, unknown>
  /** How many COMMITs the page will have had when it has read the tray. */
  commits = 0
  /** How many commits have been made since the page was last sent any. */
  unsent = 0
  readonly tray = new Tray()
  readonly #state: State
  readonly #page: { wantsEveryCommit: boolean }
  /** What the page will have when it has read the tray. */
  #base: unknown
  /** The latest of the commits that are merging. */
  #merging?: StateChange
  #lastAction?: string

  constructor(state: State, page: { wantsEveryCommit: boolean }) {
    this.#state = state
    this.#page = page
    this.#base = state.shown
  }

  get isEmpty(): boolean {
    return !this.#merging && !this.tray.weight
  }

  add(change: StateChange): void {
    const mustMerge =
      ++this.unsent > MOST_COMMITS || this.tray.weight > MOST_WEIGHT || !this.#page.wantsEveryCommit
    const isMerging = this.#merging || mustMerge
    this.#merging = change
    if (!isMerging) this.seal()
  }

  /** Writes the merging commits into the tray, as one. */
  seal(): void {
    if (!this.#merging) return
    const { action, origin, before, delta } = this.#merging
    const { shown, value } = this.#state
    this.tray.addDelta(before === this.#base ? delta : diff(this.#base, shown))
    const call = (origin.page === this.#page && origin.call) || 0
    this.tray.add(action === this.#lastAction ? [COMMIT, call] : [COMMIT, call, action])
    this.#lastAction = action
    this.#base = shown
    this.#merging = undefined
    this.commits++
    this.kept?.set(this.commits, this.#state.snapshot(value))
  }
}
