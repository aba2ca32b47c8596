/** An `onError` for stores: shows the latest failure in a banner above the example. */
export function showFailure(error: Error): void {
  const banner = document.getElementById('failure') ?? document.createElement('p')
  banner.id = 'failure'
  banner.className = 'notice'
  banner.role = 'alert'
  banner.textContent = error.message
  document.querySelector('header')?.after(banner)
}
