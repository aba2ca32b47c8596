/*
 * When no overload fits, TypeScript explains the ones that take the given number of arguments. For a dispatch by name
 * that lacks an argument, those would be the overloads for something else. These types have such an overload step aside,
 * by asking for a number of arguments that no call has.
 */

/** The parameters of an overload that steps aside. */
export type StepAside = [never, never, never, never, never, never, never, never, never, never]

/** Beside a parameter's own type, this infers `Initial` if a name is given there. Otherwise it is `never`, and adds nothing. */
export type AName<Initial extends string> = `${Initial}${string}`

/** No more parameters, unless a name was given. `Initial` is `any` while TypeScript compares two function types. */
export type UnlessNamed<Initial> = [Initial] extends [never] ? [] : 0 extends 1 & Initial ? [] : StepAside
