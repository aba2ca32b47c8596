import type { KeyOf, Table } from '../values/table-types.ts'

/** What a path does not lead into. */
type Leaf =
  | Date
  | RegExp
  | Error
  | Blob
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBuffer
  | ArrayBufferView

/** The segments that can follow a value of this type. Where it is unknown, any can. */
type SegmentOf<Value> = unknown extends Value
  ? string | number
  : Value extends Leaf
    ? never
    : Value extends Table<infer Row, infer Field>
      ? KeyOf<Row, Field>
      : Value extends readonly unknown[]
        ? number
        : Value extends object
          ? Extract<keyof Value, string | number> | (string extends keyof Value ? number : never)
          : never

type Child<Value, Segment> = unknown extends Value
  ? unknown
  : Value extends Table<infer Row>
    ? Row
    : Segment extends keyof Value
      ? Value[Segment]
      : string extends keyof Value
        ? Value[string & keyof Value]
        : never

/** The type of the value at a path. */
export type ValueAt<Value, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? ValueAt<Child<Value, Segment>, Rest>
  : Path extends readonly []
    ? Value
    : unknown

/** The same for reading, where a part of the path that may be missing makes the value `undefined`. */
export type ReadAt<Value, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? | ReadAt<Child<Value, Segment>, Rest>
    | (Value extends Table<unknown>
        ? undefined
        : Value extends object
          ? Segment extends keyof Value
            ? never
            : undefined
          : undefined)
  : ValueAt<Value, Path>

/** A path whose first wrong segment is replaced by those that would be right, which the compiler's error then lists. */
type Mended<Value, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? [Segment] extends [SegmentOf<Value>]
    ? [Segment, ...Mended<Child<Value, Segment>, Rest>]
    : [SegmentOf<Value>, ...Rest]
  : Path extends readonly []
    ? []
    : SegmentOf<unknown extends Value ? Value : never>[]

type Expected<State, Path> = Readonly<Path extends readonly [] ? [SegmentOf<State>] : Mended<State, Path>>

/** Nothing for a path that is right, and else what it should be. */
type Correction<State, Path> = Path extends Expected<State, Path> ? never : Expected<State, Path>

/** `Path`, if it leads to a place in `State`. It is checked segment by segment, so a recursive type costs nothing. */
export type PathIn<State, Path> = [Correction<State, Path>] extends [never]
  ? Path
  : NoInfer<Correction<State, Path>>
