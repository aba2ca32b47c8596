import { serialize } from 'node:v8'

/** Records the size in bytes of each message that a port posts from now on. */
export function meter(port) {
  const sizes = []
  const postMessage = port.postMessage.bind(port)
  port.postMessage = (message, transfer) => {
    const { length } = serialize(message)
    postMessage(message, transfer)
    sizes.push(length)
  }
  return {
    sizes,
    /** Gives the total. */
    stop() {
      delete port.postMessage
      return sizes.reduce((sum, size) => sum + size, 0)
    },
  }
}

export const makeRows = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => {
    const id = from + at
    return { id, name: `City number ${id}`, rank: (id * 7919) % 10007, tags: [`t${id % 5}`], starred: false }
  })
