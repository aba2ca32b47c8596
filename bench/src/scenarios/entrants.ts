import type { ContenderName } from '../contenders/index.ts'
import type { SyncSettings } from '../trials/sync.ts'
import type { YardstickSettings } from '../trials/yardstick.ts'
import type { Job } from '../workloads/index.ts'
import { FLOOR, NO_WORKER, SIDESAGA, type Entrant } from './scenario.ts'

export const SUBSCRIBED = 'sidesaga-subscribe'

const entrant = (name: string, settings: SyncSettings): Entrant => ({ name, trial: ['sync.ts', settings] })

export const sidesagaOn = (job: Job, name = SIDESAGA): Entrant =>
  entrant(name, { ...job, contender: 'sidesaga', promises: ['identity'] })

export const subscribedOn = (job: Job): Entrant =>
  entrant(SUBSCRIBED, { ...job, contender: 'sidesagaSubscribe', promises: ['every commit'] })

export const peerOn = (job: Job, name: string, contender: ContenderName, idiom?: string): Entrant => ({
  ...entrant(name, { ...job, contender }),
  idiom,
  peer: true,
})

export const floorOn = (job: Job, name = FLOOR): Entrant => entrant(name, { ...job, contender: 'floor' })

export const noWorkerOn = (job: Job): Entrant => entrant(NO_WORKER, { ...job, contender: 'noWorker' })

export const yardstickOn = (job: Job, copy: YardstickSettings['copy']): Entrant => ({
  name: copy,
  yardstick: true,
  trial: ['yardstick.ts', { ...job, copy } satisfies YardstickSettings],
})

/** Keeps a list that grows or shrinks close to its nominal length, however fast the contender. */
export const fewOperations = { most: 200 }
