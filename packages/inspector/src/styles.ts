export const ROW_HEIGHT = 24

/** Lengths are in pixels, since a `rem` is the page's. An `!important` on `:host` beats any rule of the page. */
const frame = /* css */ `
:host { all: initial !important; display: contents !important }
:host([block]) { display: block !important; height: var(--sidesaga-height) !important }
@media print { .panel { display: none !important } :host([block]) { display: none !important } }
* { box-sizing: border-box; margin: 0; padding: 0; scrollbar-width: thin }
.panel {
  color-scheme: var(--sidesaga-scheme);
  --back: light-dark(#fff, #17181f);
  --raised: light-dark(#f6f6fa, #1f202a);
  --line: light-dark(#dfdfea, #333545);
  --text: light-dark(#1c1b29, #e8e8f1);
  --muted: light-dark(#66667d, #9b9cb2);
  --accent: light-dark(#5b4be0, #a79eff);
  --tint: light-dark(#edebff, #2c2a4e);
  --good: light-dark(#0b7a5c, #4fd6b0);
  --bad: light-dark(#c22f2c, #ff8f8a);
  --warn: light-dark(#9a5700, #f2b455);
  --number: 76px;
  position: fixed; z-index: 2147483647; bottom: 0; left: var(--sidesaga-left);
  width: var(--sidesaga-width); height: min(var(--sidesaga-height), 100vh);
  display: flex; flex-direction: column; container-type: size; direction: ltr;
  background: var(--back); color: var(--text);
  box-shadow: 0 0 0 1px var(--line), 0 -6px 24px #00000014;
  font: 12.5px/1.45 system-ui, 'Helvetica Neue', 'Liberation Sans', sans-serif;
  font-variant-numeric: tabular-nums;
}
code, del, ins, h2 { font: 12px/1.5 ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace }
b { font-weight: 600 }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
[role=separator] { position: absolute; z-index: 2; inset: 0 0 auto; height: 5px; cursor: ns-resize; touch-action: none }
[role=separator]:is(:hover, :focus-visible) { border-top: 3px solid var(--accent); outline: 0 }

header {
  display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; padding: 0 6px 0 12px;
  border-bottom: 1px solid var(--line); background: var(--raised);
}
header strong { margin-right: 8px; color: var(--accent); font-size: 13px }
button, input {
  height: 24px; padding: 0 9px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--back); color: inherit; font: inherit;
}
input { flex: 0 1 160px; min-width: 0 }
button { cursor: pointer; white-space: nowrap }
button:hover { color: var(--accent) }
button[aria-pressed=true] { border-color: var(--accent); background: var(--tint); color: var(--accent) }
.close { width: 26px; padding: 0; border: 0; background: none; color: var(--muted); font-size: 18px; line-height: 1 }
.close::before { content: '×' }
[role=tablist] { display: flex; margin-right: auto; overflow-x: auto; scrollbar-width: none }
[role=tab] { height: 36px; padding: 0 11px; border: 0; border-radius: 0; background: none; color: var(--muted) }
[role=tab][aria-selected=true] { box-shadow: inset 0 -2px var(--accent); color: var(--text) }
small, .tag {
  padding: 1px 6px; border-radius: 9px; font-size: 11px;
  background: color-mix(in srgb, currentColor 12%, transparent);
}
.tag { margin-right: 6px }
.node .tag { margin-left: 6px }
.notice { padding: 6px 12px; border-bottom: 1px solid var(--line); background: var(--tint) }
.notice:empty { display: none }
.hidden { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 6px; padding: 4px 12px; border-bottom: 1px solid var(--line) }
.hidden button { height: 20px }
.view { display: flex; flex: 1; min-height: 0 }

.muted { color: var(--muted) }
.live, .value { color: var(--accent) }
.done { color: var(--good) }
.failed, .slow { color: var(--bad) }
.cancelled { color: var(--warn) }
`

const table = /* css */ `
.table { position: relative; display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0 }
[aria-rowcount] { flex: 1; overflow: auto; overflow-anchor: none; overscroll-behavior: contain; contain: strict }
[aria-rowcount][aria-activedescendant]:focus-visible { outline: 0 }
[aria-rowcount]:focus-visible [aria-selected=true] { outline: 2px solid var(--accent); outline-offset: -2px }
[role=rowgroup] { position: relative }
[role=row] {
  position: absolute; inset-inline: 0; display: grid; grid-template-columns: var(--columns); height: ${ROW_HEIGHT}px; padding: 0 4px;
  line-height: ${ROW_HEIGHT - 1}px; border-bottom: 1px solid color-mix(in srgb, var(--line) 45%, transparent); cursor: default;
}
[role=row]:hover { background: var(--raised) }
[role=row][aria-selected=true] { background: var(--tint) }
[role=row].head {
  position: sticky; z-index: 1; top: 0; border-color: var(--line);
  background: var(--back); color: var(--muted); font-size: 11.5px;
}
[role=row] > * { padding: 0 8px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
[role=row] > :has(> code.muted, > code > .muted) { color: var(--muted) }
[role=row] code:not([class]) { color: var(--text) }
[role=row] > .node { padding-left: calc(8px + min(var(--depth, 0) * 16px, 60%)) }
.number { text-align: right }
.empty { position: absolute; inset: 45% 16px auto; color: var(--muted); text-align: center }
footer { padding: 3px 12px; border-top: 1px solid var(--line); background: var(--raised); color: var(--muted); font-size: 11.5px }
.dot { display: inline-block; flex: none; width: 7px; height: 7px; margin-right: 8px; border-radius: 50%; background: currentColor }
.dot.live { box-shadow: 0 0 0 3px color-mix(in srgb, currentColor 22%, transparent) }
.twist { display: inline-block; width: 6px; height: 8px; margin-right: 8px; clip-path: polygon(0 0, 100% 50%, 0 100%) }
[aria-expanded] .twist { background: var(--muted) }
[aria-expanded=true] .twist { rotate: 90deg }
.cancel, .hide { flex: none; height: 18px; vertical-align: 1px; margin-left: 8px; padding: 0 7px; border-radius: 5px; font: 11px system-ui, 'Liberation Sans', sans-serif }
[role=row] > :has(> .cancel) { display: flex; align-items: center }
[role=row] > :has(> .cancel) > :is(code, span) { overflow: hidden; text-overflow: ellipsis }
.cancel:hover { border-color: currentColor; color: var(--bad) }

[role=row] > .track { margin-left: 8px; border-left: 1px solid var(--line) }
.axis, .bar { position: relative; height: 100% }
.axis span { position: absolute; inset-block: 3px 2px; border-bottom: 2px solid var(--line); line-height: 16px; text-align: center }
.bar i { position: absolute; top: 6px; height: 11px; min-width: 2px; border-radius: 2px; background: currentColor }
.bar .span { opacity: 0.28 }
.bar .queued { top: 11px; height: 1px; min-width: 0; background: var(--muted) }
`

const details = /* css */ `
aside {
  flex: 0 0 clamp(280px, 32%, 480px); padding: 10px 14px; overflow: auto; overscroll-behavior: contain;
  border-left: 1px solid var(--line); overflow-wrap: anywhere;
}
aside > * + * { margin-top: 8px }
h2 { font-size: 13px; font-weight: 600 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 3px 14px; align-items: baseline }
dt { color: var(--muted) }
li { padding: 5px 0; border-top: 1px solid var(--line); list-style: none }
del, ins { display: block; margin-top: 2px; padding: 1px 6px 1px 20px; border-radius: 4px; text-decoration: none }
del, .remedy { background: color-mix(in srgb, var(--bad) 11%, transparent) }
ins { background: color-mix(in srgb, var(--good) 12%, transparent) }
del::before, ins::before { float: left; margin-left: -14px }
del::before { content: '−'; color: var(--bad) }
ins::before { content: '+'; color: var(--good) }
.remedy { padding: 7px 10px; border-left: 3px solid var(--bad); border-radius: 4px }

@container (width < 720px) {
  header { padding-left: 6px }
  header strong { display: none }
  header input { flex: 1 1 80px; margin-block: 5px }
  [role=tab] { padding: 0 6px }
  .view { flex-direction: column; --number: 66px }
  aside { flex-basis: 45%; border-top: 1px solid var(--line); border-left: 0 }
}
@container (width < 560px) {
  [role=row] { grid-template-columns: var(--major-columns) }
  .minor { display: none }
}
@media (forced-colors: active) {
  .dot, .bar, .twist { forced-color-adjust: none }
  [aria-selected=true] { outline: 1px solid Highlight; outline-offset: -1px }
}
`

export const styles: string = frame + table + details
