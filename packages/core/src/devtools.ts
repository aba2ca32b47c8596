export { kuker } from './devtools/kuker.ts'
export type { Log } from './devtools/log.ts'
export { record, replay } from './devtools/record.ts'
export { reduxDevtools } from './devtools/redux-devtools.ts'
