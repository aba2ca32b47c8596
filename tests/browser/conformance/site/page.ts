import * as kit from './kit.ts'

Object.assign(globalThis, { kit })
