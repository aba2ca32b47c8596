/** @jsxImportSource react */

interface Props<Value> {
  label: string
  options: readonly Value[]
  value: Value
  onChange: (value: Value) => unknown
  nameOf?: (value: Value) => string
}

/** A `select` that keeps the type of its options. */
export function Choice<Value>({ label, options, value, onChange, nameOf = String }: Props<Value>) {
  return (
    <label>
      <span>{label}</span>
      <select value={nameOf(value)} onChange={(event) => onChange(options[event.target.selectedIndex])}>
        {options.map(nameOf).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  )
}
