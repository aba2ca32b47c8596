/** @jsxImportSource react */
import { useQuery } from '../hooks.ts'

export function Counts() {
  const { value: counts } = useQuery('counts')
  return (
    <section className="card counts" aria-label="Counts">
      <table>
        <thead>
          <tr>
            <th>Area</th>
            <th>Open</th>
            <th>Done</th>
          </tr>
        </thead>
        <tbody>
          {counts?.map(({ area, open, done }) => (
            <tr key={area}>
              <td>{area}</td>
              <td>{open.toLocaleString('en')}</td>
              <td>{done.toLocaleString('en')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )
}
