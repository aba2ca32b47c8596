import type { UuidRow } from './rows.ts'

/** A library that keeps rows by id, where the page can read them. Each change is done once the page can. */
export interface RowKeeper {
  edit(id: string, visits: number): unknown
  add(row: UuidRow): unknown
  remove(id: string): unknown
  get(id: string): UuidRow | undefined
  list(): UuidRow[]
}

export type OpenKeeper = (size: number) => RowKeeper | Promise<RowKeeper>
