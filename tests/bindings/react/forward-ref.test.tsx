import { createRef, forwardRef, memo } from 'react'
import { expect, test } from 'vitest'
import { connect } from '../suite/support/app.ts'
import { mount, readyStore } from '../suite/support/page.tsx'

test('a ref passes through connect, memo and forwardRef to an element', async () => {
  const Output = forwardRef<HTMLOutputElement, { count: number }>(({ count }, ref) => (
    <output ref={ref}>{count}</output>
  ))
  const Connected = connect('count')(memo(Output))
  const ref = createRef<HTMLOutputElement>()
  const page = mount(await readyStore(), <Connected ref={ref} />)
  expect(ref.current).toBe(page.querySelector('output'))
})
