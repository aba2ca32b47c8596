import { withTypes } from 'sidesaga/worker'
import type { Context, Issues, Root } from '../types.ts'

export const { put, select, selectRoot, until, getContext } = withTypes<{
  state: Issues
  root: Root
  context: Context
}>()
