/** @jsxImportSource react */
import { useField } from '../hooks.ts'
import { orders, shows, type Filter } from '../issues/state.ts'
import { Choice } from './Choice.tsx'

export function Filters() {
  const [filter, setFilter] = useField('issues', 'filter')
  const [, setPage] = useField('issues', 'page')

  function change(part: Partial<Filter>): void {
    void setFilter({ ...filter, ...part })
    void setPage(0)
  }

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
