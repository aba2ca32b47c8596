import type { Replacement } from '../common/replace.ts'
import type { AllKeys, Effect, KeysOf, Loose, Needs, Primitive, Unmerged } from './types.ts'

/**
 * The `put` of `withTypes`. The last signature accepts nothing, and only words the error. TypeScript's own wording
 * spells out the state's type several times, but of four signatures or more, it reports the last alone.
 */
export interface TypedPut<State> {
  /** Commits the patch that a function makes from the present state. */
  <Patch extends Commit<State>>(
    update: ((state: State) => Patch) & NoInfer<OnlyKnownKeys<Patch, State>>,
  ): Effect<void, Needs<State>>
  /** Commits a patch. Throws into the saga if the commit is refused. */
  (patch: Change<State>): Effect<void, Needs<State>>
  /** Commits a patch, `replace(state)`, or nothing. */
  (patch: Commit<State>): Effect<void, Needs<State>>
  <const Given>(this: WrongPut<Reason<Given, State>>, patch: Given): Effect<void, Needs<State>>
}

/** An object is patched, and any other value of a slice is replaced. */
type Change<State> = State extends Unmerged ? State | Loose<State> : Partial<State> | Partial<Loose<State>>

type Commit<State> = Change<State> | Replacement<Loose<State>> | undefined

/** TypeScript lets a function return more keys than its type has, so a misspelt one needs this check. */
type OnlyKnownKeys<Patch, State> = string extends KeysOf<Patch> | AllKeys<State>
  ? unknown
  : KeysOf<Patch> extends AllKeys<State>
    ? unknown
    : never

interface WrongPut<Why> {
  readonly why: Why
}

/** The template makes the compiler print the sentences, and not the name of the type that made them. */
type Reason<Given, State> = [Mistakes<Given, State>] extends [never]
  ? 'this does not fit the state'
  : `${Mistakes<Given, State> & string}`

type Mistakes<Given, State> = Given extends (state: never) => infer Patch
  ? Mistakes<Patch, State>
  : Given extends Replacement<infer Whole>
    ? MistakesAt<'state', Whole, State>
    : MistakesAt<'state', Given, (State extends Unmerged ? State : Partial<State>) | undefined>

/** A sentence for each place in `Given` that does not fit. `Above` counts the levels, as a type may be recursive. */
type MistakesAt<Path extends string, Given, Expected, Above extends 0[] = []> = unknown extends Expected
  ? never
  : Above['length'] extends 6
    ? never
    : Given extends readonly (infer Item)[]
      ? [ItemOf<Expected>] extends [never]
        ? `${Path} cannot be an array`
        : MistakesAt<`${Path}[]`, Item, ItemOf<Expected>, [...Above, 0]>
      : Given extends Unmerged | CallableFunction
        ? Given extends Expected
          ? never
          : `${Path} cannot be ${Described<Given>}`
        : [Exclude<Expected, Unmerged>] extends [never]
          ? `${Path} cannot be an object`
          : MistakesInFields<Path, Given, Exclude<Expected, Unmerged>, [...Above, 0]>

type MistakesInFields<Path extends string, Given, Expected, Above extends 0[]> =
  | (true extends HasRequiredKeys<Given, Expected> ? never : `${Path} lacks a field`)
  | {
      [Key in keyof Given & (string | number)]: [FieldOf<Expected, Key>] extends [never]
        ? `${Path} has no field ${Step<Key>}`
        : MistakesAt<`${Path}.${Step<Key>}`, Given[Key], FieldOf<Expected, Key>, Above>
    }[keyof Given & (string | number)]

type HasRequiredKeys<Given, Expected> = Expected extends unknown
  ? Record<keyof Given, never> extends Expected
    ? true
    : object extends Expected
      ? true
      : false
  : never

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never
type FieldOf<Owner, Key> = Owner extends unknown
  ? Owner[(string extends keyof Owner ? string : Key) & keyof Owner]
  : never
type Step<Key extends string | number> = string extends Key ? '*' : number extends Key ? '*' : Key

type Described<Value> =
  Value extends Exclude<Primitive, symbol>
    ? string extends Value
      ? 'just any string'
      : number extends Value
        ? 'just any number'
        : Value extends string
          ? `'${Value}'`
          : Value
    : 'this value'
