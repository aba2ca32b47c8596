export const state = { form: { title: 'ad', rating: 0 }, done: false, volume: 0, order: ['a', 'b', 'c'] }
type State = typeof state

export const toggle = ({ done }: State) => ({ done: !done })

export function move({ order }: State, item: string, to: number) {
  const rest = order.filter((other) => other !== item)
  return { order: [...rest.slice(0, to), item, ...rest.slice(to)] }
}
