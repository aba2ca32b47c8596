/** A key that equal watches share, and few others do. */
export function queryKey(name: string, args: unknown[]): string {
  try {
    return JSON.stringify([name, args])
  } catch {
    // A cycle or a bigint.
    return name
  }
}
