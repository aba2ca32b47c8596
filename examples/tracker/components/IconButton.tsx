/** @jsxImportSource react */

const paths = {
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  flag: 'M4 14V2.5h8.5L10.5 5.75 12.5 9H4',
  cross: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
}

interface Props {
  icon: keyof typeof paths
  label: string
  pressed?: boolean
  /** Unlike `disabled`, this lets the button keep the focus. */
  off?: boolean
  onClick: () => unknown
}

export function IconButton({ icon, label, pressed, off, onClick }: Props) {
  return (
    <button
      className="icon"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={off}
      onClick={off ? undefined : onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={paths[icon]} />
      </svg>
    </button>
  )
}
