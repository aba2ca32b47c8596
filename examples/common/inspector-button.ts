import type { inspector } from '@sidesaga/inspector'

let removePanel: (() => void) | undefined

const isOpen = (): boolean => !!document.querySelector('sidesaga-inspector')

/**
 * Adds a button to the navigation bar that opens and closes the inspector. A later call moves both to another store.
 * A production build has no button, as its worker reports nothing.
 */
export function addInspectorButton(store: Parameters<typeof inspector>[0]): void {
  if (!import.meta.env.DEV) return
  const open = async (): Promise<void> => {
    const { inspector } = await import('@sidesaga/inspector')
    removePanel?.()
    removePanel = inspector(store)
  }
  const button = document.getElementById('inspect') ?? document.createElement('button')
  button.id = 'inspect'
  button.textContent = 'Inspector'
  button.onclick = () => (isOpen() ? removePanel?.() : open())
  document.querySelector('nav')?.append(button)
  if (isOpen()) void open()
}
