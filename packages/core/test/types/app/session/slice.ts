import { slice } from 'sidesaga/worker'
import type { Session } from '../types.ts'
import { signIn, signOut } from './sagas.ts'

const state: Session = { token: null }

export const session = slice({ state, actions: { signIn, signOut } })
