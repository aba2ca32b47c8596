export function svelteState(value) {
  const state = $state(value)
  return state
}
