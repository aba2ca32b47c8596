// Apart from library.ts, so that the other tests show the binding working without preact/compat.
export { lazy, Suspense } from 'preact/compat'
