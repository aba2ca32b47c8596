/** A bundler plugin that makes `source` the module `entry`, with no file behind it. */
export const virtualEntry = (entry, source) => ({
  name: 'virtual-entry',
  resolveId: (id) => (id === entry ? id : null),
  load: (id) => (id === entry ? source : null),
})
