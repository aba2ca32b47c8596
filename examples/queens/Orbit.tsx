/** @jsxImportSource react */
import { useEffect, useState } from 'react'

/** A dial that React renders on every frame. Unlike a CSS animation, it stops if the page's thread is busy. */
export function Orbit() {
  const [time, setTime] = useState(0)

  useEffect(() => {
    let request = requestAnimationFrame(function onFrame(now) {
      setTime(now)
      request = requestAnimationFrame(onFrame)
    })
    return () => cancelAnimationFrame(request)
  }, [])

  return (
    <svg className="orbit" viewBox="-50 -50 100 100" aria-hidden>
      <circle r="42" fill="none" stroke="var(--line)" strokeWidth="2" />
      <text fontSize="44" textAnchor="middle" dominantBaseline="central">
        ♛
      </text>
      <g transform={`rotate(${(time / 8) % 360})`}>
        <circle cx="42" r="6" />
      </g>
    </svg>
  )
}
