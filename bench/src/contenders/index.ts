import { coactionDraft, coactionReplace } from './coaction.ts'
import { comlink } from './comlink.ts'
import { floor } from './floor.ts'
import { noWorker } from './no-worker.ts'
import { sidesaga, sidesagaSubscribe } from './sidesaga.ts'
import { stockroom } from './stockroom.ts'
import { workerStore } from './worker-store.ts'

export const contenders = {
  sidesaga,
  sidesagaSubscribe,
  workerStore,
  stockroom,
  coactionDraft,
  coactionReplace,
  comlink,
  floor,
  noWorker,
}

export type ContenderName = keyof typeof contenders
