import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { test } from './site.ts'

for (const library of ['Preact', 'React', 'Vue', 'Svelte', 'Plain']) {
  test(`the ${library} counter counts in a worker`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 })
    await page.goto('/counter-vanilla/')
    await page.getByRole('navigation', { name: 'Counters' }).getByText(library, { exact: true }).click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${library} counter`)
    await expect(page.locator('[aria-current=page]')).toHaveText(library)
    const button = page.getByRole('main').getByRole('button')
    await expect(button).toHaveText('Count: 0')
    await button.click({ clickCount: 3 })
    await expect(button).toHaveText('Count: 3')
    await expect.poll(() => page.workers().length).toBe(1)

    const renderedByReact = await button.evaluate((node) => Object.keys(node).join().includes('__reactFiber'))
    expect(renderedByReact).toBe(library === 'React')
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
}

test("the README's counter is the Preact one that runs here", () => {
  const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
  for (const file of ['worker.ts', 'main.tsx']) {
    // The README installs from git, where the bindings are entries of the one package.
    const code = read(`examples/counter-preact/${file}`).replace('@sidesaga/preact', 'sidesaga/preact')
    expect(read('README.md')).toContain(`// ${file}\n${code}\`\`\``)
  }
})
