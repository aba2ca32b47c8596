export { lazy, Suspense } from 'react'
