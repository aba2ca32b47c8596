/** The suite runs twice: on the development build, and on the copy in dist/production. */
export const isDevelopment = process.env.BUILD !== 'production'

/** An entry of the build under test, for a thread or a process that Vitest does not resolve imports for. */
export const entryUrl = (name) =>
  new URL(`../../dist/${isDevelopment ? '' : 'production/'}${name}.js`, import.meta.url).href
