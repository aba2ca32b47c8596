import { priorities, withComment, type Answer, type Change, type Comment } from '../model.ts'
import type { Issue, News, Thread } from '../model.ts'
import { objectionTo } from './checks.ts'
import { generate, teams } from './generate.ts'

const MS_PER_ACTIVITY = 50

/** The server's data, in memory. */
export class Database {
  readonly listeners = new Set<(news: News) => void>()
  /** Versions start at the clock, so that what a browser has from an earlier server is older than all of this. */
  readonly #first = Date.now()
  #version = this.#first
  readonly #issues = new Map(generate(this.#first).map((issue) => [issue.id, issue]))
  readonly #comments = new Map<string, Comment[]>()
  /** By idempotency key. A real server would drop these after some days. */
  readonly #answers = new Map<string, Answer>()
  #activity?: NodeJS.Timeout

  /** Carries out a change, unless it has seen this key. Then it gives the same answer as before. */
  change(key: string, change: Change): Answer {
    const answer = this.#answers.get(key) ?? this.#carryOut(change)
    this.#answers.set(key, answer)
    return answer
  }

  thread(id: string): Thread {
    return { id, version: this.#issues.get(id)?.version ?? 0, comments: this.#comments.get(id) ?? [] }
  }

  newsSince(since: number): News {
    const news = this.news([...this.#issues.values()].filter(({ version }) => version > since))
    return since < this.#first ? { ...news, teams } : news
  }

  news(issues: Issue[] = []): News {
    return { issues, version: this.#version, hasActivity: !!this.#activity }
  }

  /** Has others change 20 issues a second, some of them among the newest, where it shows. */
  setActivity(isOn: boolean): void {
    const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(Math.random() * items.length)]
    const ids = [...this.#issues.keys()]
    const newest = ids.slice(-60)
    const act = (): void => {
      const fields = pick([
        { priority: pick(priorities) },
        { assignee: pick(teams).id },
        { done: pick([true, false]) },
      ])
      this.#carryOut({ action: 'edit', args: [pick(pick([ids, ids, ids, newest])), fields] })
    }
    clearInterval(this.#activity)
    this.#activity = isOn ? setInterval(act, MS_PER_ACTIVITY).unref() : undefined
    this.#tell(this.news())
  }

  #carryOut(change: Change): Answer {
    const [id] = change.args
    const old = this.#issues.get(id)
    const version = this.#version + 1
    let issue: Issue
    if (change.action === 'create')
      issue = { id, number: this.#issues.size + 1, ...old, ...change.args[1], version }
    else if (!old) return { refusal: 'The issue no longer exists.' }
    else issue = { ...old, ...(change.action === 'edit' && change.args[1]), version }

    const refusal = objectionTo(issue)
    if (refusal) return { refusal }
    if (change.action === 'comment' || change.action === 'uncomment')
      this.#comments.set(
        id,
        withComment(this.thread(id).comments, change.args[1], change.action === 'comment'),
      )
    this.#version = version
    this.#issues.set(id, issue)
    this.#tell(this.news([issue]))
    return { issue, thread: this.thread(id) }
  }

  #tell(news: News): void {
    for (const listener of this.listeners) listener(news)
  }
}
