import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { test } from './site.ts'

for (const library of ['preact', 'react', 'vanilla']) {
  test(`the ${library} counter counts in a worker`, async ({ page }) => {
    await page.goto(`/counter-${library}/`)
    const button = page.getByRole('main').getByRole('button')
    await expect(button).toHaveText('Count: 0')
    await button.click({ clickCount: 3 })
    await expect(button).toHaveText('Count: 3')
    expect(page.workers()).toHaveLength(1)

    const renderedByReact = await button.evaluate((node) => Object.keys(node).join().includes('__reactFiber'))
    expect(renderedByReact).toBe(library === 'react')
  })
}

test("the README's counter is the Preact one that runs here", () => {
  const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
  for (const file of ['worker.ts', 'main.tsx']) {
    expect(read('README.md')).toContain(`// ${file}\n${read(`examples/counter-preact/${file}`)}\`\`\``)
  }
})
