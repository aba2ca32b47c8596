declare const process: { env: { NODE_ENV?: string } }

// A bundler replaces `process.env.NODE_ENV`, and its minifier can then fold these lines into `false`.
// It does not do so for a function that returns the same answer.
let isDevelopment = false
try {
  if (process.env.NODE_ENV !== 'production') isDevelopment = true
} catch {
  // There is neither a bundler nor Node to say production.
  isDevelopment = true
}

/** False in a production build, which then leaves out the checks and tools that stand behind this. */
export const DEVELOPMENT: boolean = isDevelopment
