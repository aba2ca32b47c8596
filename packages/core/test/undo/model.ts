import { listRows, removeRow, setRow, table, updateRow } from 'sidesaga/table'

/* A document with every kind of value, and operations on it that mean the same whichever others have come before. */

class Point {
  x = 0
  y = 0
}

/** With `padding`, the collections are too big for a step to hold as they are. */
export function firstDocument(padding) {
  const names = ['a', 'b', 'c', ...Array.from({ length: padding }, (_, at) => `p${at}`)]
  return {
    rows: names.map((id) => ({ id })),
    ranked: names.map((id, rank) => ({ id, rank })),
    nameless: names.map((name, rank) => ({ name, rank })),
    growing: names.map((name, id) => ({ id, name })),
    shrinking: [...names, 'd', 'e'].map((name, id) => ({ id, name })),
    byId: Object.fromEntries(names.map((id) => [id, { id }])),
    byNumber: Object.fromEntries(names.map((_, at) => [at * 10, at])),
    bare: Object.assign(Object.create(null), Object.fromEntries(names.map((id) => [id, 0]))),
    map: new Map(names.map((id) => [id, { id }])),
    set: new Set(names),
    table: table(
      'id',
      names.map((id) => ({ id })),
    ),
    cells: names.map(() => 0),
    sparse: Object.assign([], { 1: 'one', 5: 'five' }),
    pixels: new Uint8Array(4 + padding * 40),
    text: 'ab'.repeat(2 + padding * 20),
    at: new Date(0),
    point: new Point(),
    value: null,
  }
}

const shallowCopy = (value) =>
  Array.isArray(value) || ArrayBuffer.isView(value)
    ? value.slice()
    : value instanceof Map || value instanceof Set || value instanceof Date
      ? new value.constructor(value)
      : Object.assign(Object.create(Object.getPrototypeOf(value)), value)

/** Runs an operation. It gets `open(holder, key)`, which gives that child in a form that it may change. */
export function perform(doc, operation, inPlace) {
  function open(holder, key) {
    const child = holder instanceof Map ? holder.get(key) : holder[key]
    if (inPlace || !child) return child
    const copy = shallowCopy(child)
    if (holder instanceof Map) holder.set(key, copy)
    else holder[key] = copy
    return copy
  }
  const next = open({ doc }, 'doc')
  operation(next, open)
  return next
}

const ODD_VALUES = [
  (n) => BigInt(n),
  (n) => [n, -0, NaN],
  (n) => new RegExp(`${n}`),
  (n) => new Map([[{ n }, n]]),
]

/** Draws an operation on one key of `doc`. `n` is a number that no other operation has. */
export function drawOperation(key, doc, n, { pick, below }) {
  const fresh = `n${n}`
  const field = pick(['title', 'done', 'size'])
  const inside = (change) => (doc, open) => change(open(doc, key), open)
  const withField = (holder, at, open) => Object.assign(open(holder, at) ?? {}, { [field]: n })

  function ofList(name, counter) {
    const chosen = pick(doc[key])[name]
    const indexIn = (list) => list.findIndex((row) => row[name] === chosen)
    const isInner = indexIn(doc[key]) > 0 && indexIn(doc[key]) < doc[key].length - 1
    const row = () =>
      counter === 'id' ? { id: -n, name: fresh } : { [name]: fresh, ...(counter && { rank: 0 }) }
    const changes = {
      append: (list) => list.push(row()),
      prepend: (list) => list.unshift(row()),
      edit: (list, open) => withField(list, indexIn(list), open),
      copy: (list) => list.forEach((row, at) => (list[at] = { ...row })),
      ...(doc[key].length > 2 &&
        (counter !== 'id' || isInner) && {
          remove: (list) => indexIn(list) < 0 || list.splice(indexIn(list), 1),
        }),
    }
    // A position that is called `id` cannot be told from a lasting one where only the last row comes or goes, nor if one row goes as another comes.
    if (counter === 'id')
      for (const what of ['append', key === 'growing' ? 'remove' : 'prepend']) delete changes[what]
    if (!counter && isInner && indexIn(doc[key]) > 1)
      changes.raise = (list) => indexIn(list) < 0 || list.unshift(...list.splice(indexIn(list), 1))
    const [what, change] = pick(Object.entries(changes))
    const renumber = (list, open) => list.forEach((_, at) => (open(list, at)[counter] = at))
    return [
      `${what} ${chosen}`,
      inside((list, open) => (change(list, open), counter && renumber(list, open))),
    ]
  }

  function ofKeyed(keys, changes) {
    const chosen = pick(keys)
    const [what, change] = pick(
      Object.entries(changes).filter(([what]) => what !== 'remove' || keys.length > 2),
    )
    return [`${what} ${chosen}`, inside((holder, open) => change(holder, chosen, open))]
  }

  const at = below(3)
  const [what, operation] = {
    rows: () => ofList('id'),
    ranked: () => ofList('id', 'rank'),
    nameless: () => ofList('name', 'rank'),
    growing: () => ofList('name', 'id'),
    shrinking: () => ofList('name', 'id'),
    byId: () =>
      ofKeyed(Object.keys(doc.byId), {
        add: (byId) => (byId[fresh] = { id: fresh }),
        edit: withField,
        remove: (byId, id) => delete byId[id],
      }),
    byNumber: () =>
      ofKeyed(Object.keys(doc.byNumber), {
        add: (byNumber) => (byNumber[n % 2 ? fresh : n * 10 + 1] = n),
        remove: (byNumber, id) => delete byNumber[id],
      }),
    bare: () => ['set', inside((bare) => (bare['abc'[at]] = n))],
    map: () =>
      ofKeyed([...doc.map.keys()], {
        add: (map) => map.set(fresh, { id: fresh }),
        edit: withField,
        remove: (map, id) => map.delete(id),
      }),
    set: () => ofKeyed([...doc.set], { add: (set) => set.add(fresh), remove: (set, id) => set.delete(id) }),
    table() {
      const own = listRows(doc.table).filter(({ id }) => id !== 'fed')
      const { id } = pick(own)
      const [what, change] = pick(
        [
          ['add', (rows) => setRow(rows, { id: fresh })],
          ['edit', (rows) => updateRow(rows, id, { [field]: n })],
          ['remove', (rows) => removeRow(rows, id)],
        ].slice(0, own.length > 2 ? 3 : 2),
      )
      return [`${what} ${id}`, (doc) => (doc.table = change(doc.table))]
    },
    cells: () => [`set ${at}`, inside((cells) => (cells[at] = n))],
    sparse: () => [`set ${at}`, inside((sparse) => (sparse[at * 2] = n))],
    pixels: () => [`set ${at}`, inside((pixels) => (pixels[at] = n))],
    text: () => ['type', (doc) => (doc.text = `${doc.text.slice(0, at)}${n}${doc.text.slice(at)}`)],
    at: () => ['set', inside((date) => date.setTime(n))],
    point: () => ['move', inside((point) => (point[at ? 'x' : 'y'] = n))],
    value: () => ['set', (doc) => (doc.value = ODD_VALUES[n % ODD_VALUES.length](n))],
  }[key]()
  return Object.assign(operation, { label: `${key}: ${what} (${field}, ${n})` })
}
