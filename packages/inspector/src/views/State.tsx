import type { JSX } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import type { StateRecord } from 'sidesaga/bindings'
import type { ViewProps } from './parts.tsx'
import { Table, type Column } from './Table.tsx'

type Line = StateRecord

/** The worker's whole state. It sends only the lines that are open or that the filter finds, and only while this is shown. */
export function State({ history, probe, wanted, noMatch, openLines, setOpenLines }: ViewProps): JSX.Element {
  const lines = history.state
  const isOpen = ({ id, canOpen, hasMatches }: Line): boolean | undefined =>
    canOpen ? hasMatches || openLines.includes(id) : undefined

  useLayoutEffect(() => probe.showState(openLines, wanted), [openLines, wanted])
  useLayoutEffect(() => () => probe.showState(undefined), [])

  function toggle(line: Line): Line {
    if (line.canOpen && !line.hasMatches)
      setOpenLines(isOpen(line) ? openLines.filter((id) => id !== line.id) : [...openLines, line.id])
    return line
  }

  function onKey(key: string, line: Line): Line | undefined {
    const at = lines.indexOf(line)
    if (key === 'Enter' || key === ' ') return toggle(line)
    if (key === 'ArrowRight') return isOpen(line) ? lines[at + 1] : toggle(line)
    if (key !== 'ArrowLeft') return undefined
    return isOpen(line) && !line.hasMatches
      ? toggle(line)
      : lines.slice(0, at).findLast(({ indent }) => indent < line.indent)
  }

  const columns: Column<Line>[] = [
    {
      title: 'Key',
      width: 'minmax(170px, 1fr)',
      class: 'node',
      cell: ({ label, isHidden }) => (
        <>
          <i class="twist" />
          <code>
            <b>{label}</b>
          </code>{' '}
          {isHidden && <span class="tag muted">worker only</span>}
        </>
      ),
    },
    {
      title: 'Value',
      width: 'minmax(0, 3fr)',
      cell: (line) => (
        <code class={line.canOpen ? 'muted' : 'value'} title={line.text}>
          {line.text}
        </code>
      ),
    },
  ]

  return (
    <Table
      label="State"
      rows={lines}
      keyOf={(line) => line.id}
      columns={() => columns}
      nodeOf={(line) => ({ indent: line.indent, isOpen: isOpen(line) })}
      empty={noMatch ?? 'Waiting for the state…'}
      onClick={toggle}
      onKey={onKey}
    />
  )
}
