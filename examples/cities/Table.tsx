import { useLayoutEffect, useState } from 'preact/hooks'
import { HeaderRow, Row, rowId } from './Row.tsx'
import { ROW_HEIGHT, rowsMovedBy, useRowWindow } from './scrolling.ts'
import { useDispatch, useQuery, useSelector } from './store.ts'

/** A table as long as all the matches, of which only the rows in sight exist. */
export function Table() {
  const dispatch = useDispatch()
  const { search, order, starredOnly, total } = useSelector((state) => state)
  const { scroller, onScroll, reveal, visible, start, size } = useRowWindow()
  const { value: found, error } = useQuery('window', start, size)
  const [wanted, setWanted] = useState(0)

  const isSorted = found?.order.column === order.column && found.order.descending === order.descending
  const lag = !isSorted ? 'Sorting…' : found.search !== search ? 'Searching…' : undefined

  const count = found?.count ?? total
  const clamp = (index: number) => Math.max(0, Math.min(index, count - 1))
  const cursor = clamp(wanted)
  const current = found?.rows[cursor - found.start]

  function moveTo(index: number): void {
    setWanted(index)
    reveal(index)
  }
  useLayoutEffect(() => moveTo(0), [search, order, starredOnly])

  function onKeyDown(event: KeyboardEvent): void {
    // The header's buttons have their own use for Space and Enter.
    if (event.target instanceof Element && event.target.closest('[role=columnheader]')) return
    const distance = rowsMovedBy(event.key, visible)
    if (distance !== undefined) moveTo(clamp(cursor + distance))
    else if (event.key !== ' ' && event.key !== 'Enter') return
    else if (current) void dispatch('star', current.id)
    event.preventDefault()
  }

  return (
    <>
      <div
        role="grid"
        aria-label="Cities"
        aria-rowcount={count + 1}
        aria-activedescendant={current && rowId(current)}
        aria-busy={!!lag}
        tabIndex={0}
        style={{ '--row': `${ROW_HEIGHT}px` }}
        onKeyDown={onKeyDown}
      >
        <HeaderRow />
        <div class="scroller" role="rowgroup" tabIndex={-1} ref={scroller} onScroll={onScroll}>
          <div style={{ height: `${count * ROW_HEIGHT}px` }}>
            {found?.rows.map((city, offset) => (
              <Row
                key={city.id}
                city={city}
                index={found.start + offset}
                current={city === current}
                onPoint={setWanted}
              />
            ))}
          </div>
          {count === 0 && <p class="placeholder">No {starredOnly && 'starred '}city matches.</p>}
        </div>
      </div>
      <div class="bar">
        <small class="grow" role="status">
          {error?.message ?? lag ?? `${count.toLocaleString('en')} of ${total.toLocaleString('en')} cities`}
        </small>
        <small class="wide">↑ ↓ to move, Space to star</small>
      </div>
    </>
  )
}
