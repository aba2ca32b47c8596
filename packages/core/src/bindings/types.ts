import type {
  ActionArgs,
  ActionName,
  ActionResult,
  AnyApp,
  Call,
  QueryArgs,
  QueryName,
  QueryResult,
  StateOf,
} from '../common/app.ts'
import type { skip } from '../observers/arguments.ts'
import type { QueryState } from '../observers/query.ts'
import type { Dispatch, PageAction, Store } from '../page/types.ts'
import type { FormHooks } from './form-types.ts'

type OrSkip<Args extends unknown[]> = { [At in keyof Args]: Args[At] | typeof skip }

/** The hooks, typed for one store. */
export interface Hooks<App extends AnyApp> extends FormHooks<App> {
  useStore: () => Store<App>
  useDispatch: () => Dispatch<App>
  useSelector: <T>(selector: (state: StateOf<App>) => T, isEqual?: (a: T, b: T) => boolean) => T
  useQuery: <Name extends QueryName<App>>(
    name: Name,
    ...args: OrSkip<QueryArgs<App, Name>> | [typeof skip]
  ) => QueryState<QueryResult<App, Name>>
  useSuspenseQuery: <Name extends QueryName<App>>(
    name: Name,
    ...args: QueryArgs<App, Name>
  ) => QueryResult<App, Name>
}

/** A function of the state. Where the store is untyped it is a method, whose `state` may have any annotation. */
type OfState<App extends AnyApp, Args extends unknown[], Result> =
  unknown extends StateOf<App>
    ? { method(state: unknown, ...args: Args): Result }['method']
    : (state: StateOf<App>, ...args: Args) => Result

type Keyed<App extends AnyApp> = unknown extends StateOf<App> ? Record<string, unknown> : StateOf<App>
type Key<App extends AnyApp> = keyof Keyed<App> & string

/** The first argument of `connect`: a function, a list of keys, `'a, b'`, or nothing. */
export type MapState<App extends AnyApp> =
  OfState<App, [ownProps: never], object> | readonly Key<App>[] | string | null | undefined

type OnPage<App extends AnyApp> = OfState<App, never[], ReturnType<PageAction<StateOf<App>, []>>>
type ActionMap<App extends AnyApp> = Record<string, ActionName<App> | OnPage<App>>

/** The second argument of `connect`: a list of names, a map from prop to action, or `store => map`. */
export type Actions<App extends AnyApp> =
  readonly ActionName<App>[] | ActionMap<App> | ((store: Store<App>) => ActionMap<App>) | null | undefined

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text
type Split<Text> = Text extends `${infer First},${infer Rest}` ? Trim<First> | Split<Rest> : Trim<Text>

type StateProps<App extends AnyApp, Mapping> = Mapping extends (...args: never[]) => infer Props
  ? Props
  : Mapping extends readonly (infer Keys)[]
    ? { [Name in Keys & Key<App>]: Keyed<App>[Name] }
    : Mapping extends string
      ? StateProps<App, Split<Mapping>[]>
      : unknown

/** An action as a prop. */
type Bound<App extends AnyApp, Action> = Action extends (state: never, ...args: infer Args) => unknown
  ? (...args: Args) => Promise<void>
  : Action extends ActionName<App>
    ? (...args: ActionArgs<App, Action>) => Call<ActionResult<App, Action>>
    : never

/** The props that `connect` makes from its second argument. */
type ActionProps<App extends AnyApp, Given> = Given extends (store: never) => infer Map
  ? ActionProps<App, Map>
  : Given extends readonly (infer Names extends string)[]
    ? { [Name in Names]: Bound<App, Name> }
    : Given extends object
      ? { [Prop in keyof Given]: Bound<App, Given[Prop]> }
      : unknown

/** An argument that is left out is inferred as all that it could be. (A default would cost callbacks their types.) */
type IfPassed<Argument, Allowed> = [Allowed] extends [Argument] ? undefined : Argument

/** All the props that `connect` gives a component. */
export type Injected<App extends AnyApp, Mapping, Given> = StateProps<App, IfPassed<Mapping, MapState<App>>> &
  ActionProps<App, IfPassed<Given, Actions<App>>> & { dispatch: Dispatch<App> }

/** The own props that a `mapState` function asks for. */
export type OwnProps<Mapping> = Mapping extends (state: never, ownProps: infer Own) => unknown
  ? [Own] extends [never]
    ? unknown
    : Own
  : unknown

type Misfits<Props, Given> = {
  [Name in keyof Props & keyof Given]: unknown extends Given[Name]
    ? never
    : Given[Name] extends Props[Name]
      ? never
      : Name
}[keyof Props & keyof Given]

/** Asks nothing more of a component whose props accept what is injected. Else it names those that do not. */
export type Fits<Props, Given> = [Misfits<Props, Given>] extends [never]
  ? unknown
  : { propsOfAnotherTypeThanInjected: Misfits<Props, Given> }

/** What the parent of a connected component still has to pass. It may pass its own `dispatch`. */
export type ConnectedProps<Props, Given, Own> = Own &
  (Props extends unknown ? Omit<Props, keyof Given> & Partial<Pick<Props, keyof Props & 'dispatch'>> : never)
