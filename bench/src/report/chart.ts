import { COACTION_NOTE, FLOOR, NO_WORKER, SIDESAGA } from '../scenarios/scenario.ts'
import { amount } from './format.ts'
import { figureOf, type Outcome } from './verdicts.ts'

const COLUMNS = 2
const MARGIN = 24
const HEADING = 94
const PANEL_WIDTH = 420
const NAME_WIDTH = 108
const BAR_WIDTH = 240
const LINE = 19

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --ours: #0969da; --peer: #8c959f }
  @media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #e6edf3; --ours: #58a6ff; --peer: #6e7681 } }
  text { font: 12.5px system-ui, sans-serif; fill: var(--ink) }
  .paper { fill: var(--paper) }
  .heading { font-size: 18px; font-weight: 600 }
  .title { font-size: 14px; font-weight: 600 }
  .peer rect { fill: var(--peer) }
  .floor rect { fill: none; stroke: var(--peer) }
  .ours * { fill: var(--ours); font-weight: 600 }
`

function panel(outcome: Outcome, names: string[]): string {
  const values = names.map((name) => figureOf(outcome, name, 'cpu')?.value)
  const longest = Math.max(...values.map((value) => value ?? 0))
  const bars = names.map((name, index) => {
    const value = values[index]
    const width = value === undefined ? 0 : Math.max(1, Math.round((value / longest) * BAR_WIDTH))
    const kind = name === SIDESAGA ? 'ours' : name === FLOOR || name === NO_WORKER ? 'floor' : 'peer'
    return (
      `<g class="${kind}" transform="translate(0 ${(index + 1) * LINE + 4})"><text>${name}</text>` +
      `<rect x="${NAME_WIDTH}" y="-10" width="${width}" height="12"/>` +
      `<text x="${NAME_WIDTH + width + 6}">${value === undefined ? 'wrong result' : amount(value)}</text></g>`
    )
  })
  return [`<text class="title">${outcome.scenario.title}</text>`, ...bars].join('\n')
}

/** The contenders that run in every one of `outcomes`. */
const commonNames = (outcomes: Outcome[]): string[] =>
  [...new Set(outcomes[0].results.map(({ name }) => name))].filter((name) =>
    outcomes.every(({ results }) => results.some((result) => result.name === name)),
  )

/** The page's CPU time as SVG: a panel for each scenario, a bar for each contender. */
export function drawChart(outcomes: Outcome[]): string {
  const names = commonNames(outcomes)
  const panelHeight = (names.length + 2) * LINE + 4
  const width = MARGIN * 2 + COLUMNS * PANEL_WIDTH
  const height = HEADING + Math.ceil(outcomes.length / COLUMNS) * panelHeight + MARGIN / 2
  const panels = outcomes.map((outcome, index) => {
    const x = MARGIN + (index % COLUMNS) * PANEL_WIDTH
    const y = HEADING + LINE + Math.floor(index / COLUMNS) * panelHeight
    return `<g transform="translate(${x} ${y})">\n${panel(outcome, names)}\n</g>`
  })
  const heading = 'CPU time of the page’s thread, in milliseconds per operation'
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${heading}</title>
<style>${STYLE}</style>
<rect class="paper" width="100%" height="100%" rx="8"/>
<text class="heading" x="${MARGIN}" y="36">${heading}</text>
<text x="${MARGIN}" y="58">Shorter is better, and each panel has its own scale. Outlined: no library, with a hand-written message or with no worker.</text>
<text x="${MARGIN}" y="76">${COACTION_NOTE}</text>
${panels.join('\n')}
</svg>
`
}
