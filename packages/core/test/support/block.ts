/** Keeps this thread busy for `ms`. */
export function block(ms) {
  for (const end = performance.now() + ms; performance.now() < end;);
}
