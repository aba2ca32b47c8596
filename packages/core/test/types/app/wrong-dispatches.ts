import type { Store } from 'sidesaga'
import { runStore } from 'sidesaga/worker'

/* Each error must have the words that follow its directive, in both compilers. */

const app = runStore(
  {
    reply: (_state, id: string, text: string) => ({ draft: id + text }),
    reset: () => ({ draft: '' }),
  },
  {
    state: { draft: '', threads: {} as Record<string, { replies: string[] }> },
    queries: { size: ({ draft }) => draft.length, tail: ({ draft }, from: number) => draft.slice(from) },
  },
)
declare const store: Store<typeof app>

// @ts-expect-error Expected 3 arguments, but got 2
void store.dispatch('reply', 'a')
// @ts-expect-error Expected 3 arguments, but got 1
void store.dispatch('reply')
// @ts-expect-error Expected 1 arguments, but got 2
void store.dispatch('reset', 1)
// @ts-expect-error 'number' is not assignable to parameter of type 'string'
void store.dispatch('reply', 'a', 1)
// @ts-expect-error '"reply" | "reset"'
void store.dispatch('repyl', 'a', 'b')
// @ts-expect-error '"reply" | "reset"'
void store.dispatch('repyl', 'a')
// @ts-expect-error '"reply" | "reset"'
void store.dispatch('rest')
// @ts-expect-error '"reply" | "reset"'
store.action('rest')
// @ts-expect-error '"size" | "tail"'
void store.query('siez')
// @ts-expect-error '"size" | "tail"'
store.watch('siez', [], () => {})
// @ts-expect-error Expected 3 arguments, but got 1
void app.dispatch('reply')
// @ts-expect-error '"reply" | "reset"'
void app.dispatch('rest')
