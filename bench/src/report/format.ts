import { metrics, type Metric } from '../scenarios/scenario.ts'

/** A header row, then the others. */
export type Table = string[][]

/** Whole numbers from 100 up, three significant digits from 1 up, and two below. */
export const amount = (value: number): string =>
  value.toLocaleString(
    'en-US',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value >= 1 ? 3 : 2 },
  )

export function withUnit(value: number, metric: Metric): string {
  const figure = `${amount(value)} ${metrics[metric].unit}`
  return metric === 'each' ? `${figure} (${amount(1 / value)} million/s)` : figure
}

/** A small ratio reads best as a fraction. */
export const ratio = (value: number): string =>
  value > 0 && value < 0.5 ? `1/${amount(1 / value)}` : `${amount(value)}×`

function padded(table: Table): Table {
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)))
  return table.map((row) => row.map((cell, column) => cell.padEnd(widths[column])))
}

export const textTable = (table: Table): string =>
  padded(table)
    .map((row) => `  ${row.join('   ')}`.trimEnd())
    .join('\n')

/** Padded as Prettier would, so that a rewritten page needs no formatting. */
export function markdownTable(table: Table): string {
  const [header, ...rows] = padded(table)
  const rule = header.map((cell) => '-'.repeat(cell.length))
  return [header, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
}
