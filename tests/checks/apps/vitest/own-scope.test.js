import { testCounter } from './counter.js'

testCounter(new URL('./own-scope.worker.js', import.meta.url))
