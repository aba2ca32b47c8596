import { testCounter } from './counter.js'

testCounter(new URL('./given-scope.worker.js', import.meta.url))
