import { create } from 'coaction'
import { workerModel } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'
import type { Idiom } from './coaction.ts'
import type { Client } from './contender.ts'

const model = workerModel()
const { idiom }: { idiom: Idiom } = JSON.parse(self.name)

create<Stepped & Client>((set, _get, store) => {
  const advance = (): void => {
    if (idiom === 'replace') set(model.patch(store.getPureState()))
    else set((draft) => model.mutate?.(draft, ++draft.step))
  }
  return {
    ...model.initial(),
    advance,
    advanceBy(steps) {
      for (let step = 0; step < steps; step++) advance()
    },
  }
})
