/** @jsxImportSource react */
import { orders, shows, type Filter } from '../filter.ts'
import { Choice } from './Choice.tsx'

export function Filters({ filter, onChange }: { filter: Filter; onChange: (filter: Filter) => void }) {
  const change = (part: Partial<Filter>): void => onChange({ ...filter, ...part })
  return (
    <search className="bar">
      <input
        className="grow"
        type="search"
        aria-label="Search"
        placeholder="Search issues"
        value={filter.text}
        onChange={(event) => change({ text: event.target.value })}
      />
      <Choice label="Show" options={shows} value={filter.show} onChange={(show) => change({ show })} />
      <Choice label="Sort" options={orders} value={filter.order} onChange={(order) => change({ order })} />
    </search>
  )
}
