import { expect, test } from 'vitest'
import { isCompiled } from '../behaviour/parts.tsx'

test('the React Compiler has compiled the components in its project, and only there', () => {
  expect(isCompiled).toBe(process.env.IS_COMPILED === 'true')
})
