/** @jsxImportSource react */
import { useQuery } from '../hooks.ts'
import type { Change } from '../model.ts'
import { describe, nameOf } from './words.ts'

export function ChangeLabel({ change }: { change: Change }) {
  const { value: issue } = useQuery('issue', change.args[0])
  return (
    <span>
      {issue?.number && `${nameOf(issue)}: `}
      {describe(change)}
    </span>
  )
}
