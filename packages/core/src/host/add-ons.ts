import type { ActionFunction } from '../saga/run.ts'
import { addOnsIn, type AddOnOption, type Functions, type HostOptions } from './options.ts'
import type { Seam } from './seam.ts'

/** The add-ons of one host: those among its options, and then those that its actions and queries bring along. */
export interface AddOns {
  /** Takes the add-ons that these functions have in `'~addOn'`, also inside a policy. Each is installed once. */
  addFrom(functions: Functions): void
  /** Installs those so far, and from now on each as it is added. */
  install(host: Seam): void
}

export function createAddOns(options: HostOptions): AddOns {
  const installers = new Set(addOnsIn(options).map((option) => option['~addOn']))
  let installedIn: Seam | undefined

  return {
    addFrom(functions) {
      for (const outermost of Object.values(functions)) {
        for (let fn: ActionFunction | undefined = outermost; fn; fn = fn.wrapped) {
          const install = (fn as Partial<AddOnOption>)['~addOn']
          if (!install || installers.has(install)) continue
          installers.add(install)
          if (installedIn) install(installedIn as never)
        }
      }
    },
    install(host) {
      // One that an add-on's own functions bring joins the set meanwhile, and is reached in its turn.
      for (const install of installers) install(host as never)
      installedIn = host
    },
  }
}
