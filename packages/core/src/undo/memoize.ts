/** Works once for each pair of arguments, so that an object which lies at many paths is one object afterwards too. */
export function memoize<First, Second = void, Result = unknown>(
  work: (first: First, second: Second) => Result,
): (first: First, second: Second) => Result {
  const results = new Map<First, Map<Second, Result>>()
  return (first, second) => {
    const known = results.get(first) ?? new Map<Second, Result>()
    if (!known.has(second)) results.set(first, known.set(second, work(first, second)))
    return known.get(second) as Result
  }
}
