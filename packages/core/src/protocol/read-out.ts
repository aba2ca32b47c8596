import { plainCopy } from '../values/copy.ts'
import { typeOf } from '../values/kinds.ts'

/** What a FormData holds. A file has its name beside it, which Node's clone would lose. */
export type FormFields = [name: string, value: string | Blob, fileName?: string][]

/** A value that cannot be cloned, as data that can. */
export interface ReadOut<Value> {
  /** A copy in which each Proxy is plain data, and each FormData one of `forms`. */
  copy: Value
  forms: FormFields[]
}

/** The second test is for a test library's imitation. The name comes first, since Node loads its class on first use. */
export const isFormData = (value: object): value is FormData =>
  typeOf(value) === 'FormData' || (value.constructor?.name === 'FormData' && value instanceof FormData)

export const fieldsOf = (form: FormData): FormFields =>
  [...form].map(([name, value]) => (typeof value === 'string' ? [name, value] : [name, value, value.name]))

export function toFormData(fields: FormFields): FormData {
  const form = new FormData()
  for (const [name, value, fileName] of fields) {
    if (typeof value === 'string' || 'name' in value) form.append(name, value)
    else form.append(name, value, fileName)
  }
  return form
}

export function readOut<Value>(value: Value): ReadOut<Value> {
  const forms = new Map<FormData, FormFields>()
  const copy = plainCopy(value, (part) => {
    if (!isFormData(part)) return undefined
    if (!forms.has(part)) forms.set(part, fieldsOf(part))
    return forms.get(part)
  })
  return { copy, forms: [...forms.values()] }
}

/** The value that was read out, with each FormData made anew. */
export function restore<Value>({ copy, forms }: ReadOut<Value>): Value {
  if (!forms.length) return copy
  const made = new Map<object, FormData>(forms.map((fields) => [fields, toFormData(fields)]))
  return plainCopy(copy, (part) => made.get(part))
}
