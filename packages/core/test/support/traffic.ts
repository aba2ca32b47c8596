import { serialize } from 'node:v8'

/** Records the size in bytes of each message that reaches a port from now on. */
export function meter(port) {
  const sizes = []
  const record = ({ data }) => sizes.push(serialize(data).length)
  port.addEventListener('message', record)
  return {
    sizes,
    /** Gives the total. */
    stop() {
      port.removeEventListener('message', record)
      return sizes.reduce((sum, size) => sum + size, 0)
    },
  }
}

export const makeRows = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => {
    const id = from + at
    return { id, name: `City number ${id}`, rank: (id * 7919) % 10007, tags: [`t${id % 5}`], starred: false }
  })
