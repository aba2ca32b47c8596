export { bundlerProxy, type BundlerProxy } from './redux/bundler-proxy.ts'
export { fromBundler } from './redux/from-bundler.ts'
export { fromRedux } from './redux/from-redux.ts'
export type { CreatorSignatures, PlainActions } from './redux/types.ts'
