/** Calls back with the page's colour scheme, as a value for `color-scheme`, at once and whenever it may have changed. */
export function followScheme(onScheme: (scheme: string) => void, signal: AbortSignal): void {
  const update = (): void => onScheme(declaredScheme() ?? paintedScheme() ?? 'light dark')
  const observer = new MutationObserver(update)
  for (const surface of surfaces()) {
    observer.observe(surface, { attributes: true })
    surface.addEventListener('transitionend', ({ target }) => target === surface && update(), { signal })
  }
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', update, { signal })
  signal.addEventListener('abort', () => observer.disconnect())
  update()
}

/** A script in the head may run before there is a body. */
const surfaces = (): HTMLElement[] => [document.body, document.documentElement].filter(Boolean)

function declaredScheme(): string | undefined {
  const { colorScheme } = getComputedStyle(surfaces()[0])
  if (colorScheme !== 'normal') return colorScheme
  return document.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content
}

/** Many pages turn dark by a class, and declare nothing. A canvas reads their background in any colour space. */
function paintedScheme(): string | undefined {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
  if (!canvas) return undefined
  for (const surface of surfaces().reverse()) {
    canvas.fillStyle = getComputedStyle(surface).backgroundColor
    canvas.fillRect(0, 0, 1, 1)
  }
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data
  if (alpha < 128) return undefined
  return 0.3 * red + 0.6 * green + 0.1 * blue < 128 ? 'dark' : 'light'
}
