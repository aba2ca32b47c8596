const WIDTH = 20

export interface Progress {
  /** Starts the next of the steps. */
  step(label: string): void
  /** Makes room for other output. */
  clear(): void
}

/** A bar on a terminal. In a log, the results that follow each scenario show the progress. */
export function createProgress(steps: number): Progress {
  const { stderr } = process
  const draw = (line: string): void => {
    if (stderr.isTTY) stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`)
  }
  let done = 0
  return {
    step(label) {
      const share = done++ / steps
      const bar = '█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░')
      draw(`${bar} ${Math.floor(share * 100)}%  ${label}`)
    },
    clear: () => draw(''),
  }
}
