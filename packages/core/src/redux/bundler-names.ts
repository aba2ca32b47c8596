/** Whether `name` is one of redux-bundler's selectors, and not one of its reactors or its `select` method. */
export const isSelectorName = (name: string): boolean => /^select./.test(name)

/** `selectUserName` gives `userName`: the key of its value in the mirror, and the prop that `connect` passes. */
export const valueName = (selector: string): string => selector.charAt(6).toLowerCase() + selector.slice(7)
