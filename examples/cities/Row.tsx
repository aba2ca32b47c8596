import type { City, Column } from './city.ts'
import { useDispatch, useSelector } from './store.ts'

const columns: { key: Column; label: string; style?: string }[] = [
  { key: 'name', label: 'City' },
  { key: 'region', label: 'Region', style: 'wide' },
  { key: 'country', label: 'Country' },
  { key: 'latitude', label: 'Latitude', style: 'wide number' },
  { key: 'longitude', label: 'Longitude', style: 'wide number' },
]

const format = (value: string | number) => (typeof value === 'number' ? `${value.toFixed(2)}°` : value)

export const rowId = (city: City) => `city-${city.id}`

export function HeaderRow() {
  const dispatch = useDispatch()
  const order = useSelector((state) => state.order)
  const direction = order.descending ? 'descending' : 'ascending'

  return (
    <div role="row" aria-rowindex={1}>
      <span role="columnheader" aria-label="Starred" />
      {columns.map(({ key, label, style }) => (
        <span
          key={key}
          role="columnheader"
          class={style}
          aria-sort={key === order.column ? direction : 'none'}
        >
          <button class="plain" onClick={() => dispatch('sort', key)}>
            {label}
          </button>
        </span>
      ))}
    </div>
  )
}

interface Props {
  city: City
  index: number
  current: boolean
  onPoint: (index: number) => void
}

export function Row({ city, index, current, onPoint }: Props) {
  const dispatch = useDispatch()
  const starred = useSelector((state) => state.starred.has(city.id))

  return (
    <div
      role="row"
      id={rowId(city)}
      aria-rowindex={index + 2}
      aria-selected={current}
      style={{ '--index': index }}
      onClick={() => onPoint(index)}
    >
      <span role="gridcell">
        <button
          class="plain star"
          tabIndex={-1}
          aria-label={`Star ${city.name}`}
          aria-pressed={starred}
          onClick={() => dispatch('star', city.id)}
        >
          {starred ? '★' : '☆'}
        </button>
      </span>
      {columns.map(({ key, style }) => (
        <span key={key} role="gridcell" class={style}>
          {format(city[key])}
        </span>
      ))}
    </div>
  )
}
