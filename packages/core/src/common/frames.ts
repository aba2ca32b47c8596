/**
 * Many short tuples laid end to end in one array, each after its length. An array costs the structured clone
 * several times what a number does, so thousands of calls or steps cross much faster this way.
 */
export type Frames<Tuple extends unknown[]> = unknown[] & { readonly tuple?: Tuple }

export function pack<Tuple extends unknown[]>(frames: Frames<Tuple>, tuple: Tuple): void {
  frames.push(tuple.length)
  // A long tuple would not fit on the stack as arguments.
  for (const item of tuple) frames.push(item)
}

export const firstOf = <Tuple extends unknown[]>(frames: Frames<Tuple>): Tuple =>
  frames.slice(1, 1 + (frames[0] as number)) as Tuple

export function unpack<Tuple extends unknown[]>(frames: Frames<Tuple>, use: (tuple: Tuple) => void): void {
  for (let at = 0; at < frames.length;) {
    const length = frames[at++] as number
    use(frames.slice(at, (at += length)) as Tuple)
  }
}
