import { render } from 'preact'

/** A newer release has migrated the stored todos, so this one saves no more. It stops taking edits that it would lose. */
export function offerReload(): void {
  document.getElementById('app')!.inert = true
  render(
    <p class="notice bar" role="alert">
      <span class="grow">A newer version has taken over, so this tab no longer saves.</span>
      <button onClick={() => location.reload()}>Reload</button>
    </p>,
    document.getElementById('outdated')!,
  )
}
