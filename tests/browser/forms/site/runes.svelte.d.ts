export function svelteState<Value>(value: Value): Value
