// Vue's own tools read its components. Plain TypeScript needs to be told what they export.
declare module '*.vue' {
  import type { Component } from 'vue'

  const component: Component
  export default component
}
