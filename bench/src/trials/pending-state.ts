const FIELDS = 100

/** A state whose size does not depend on how many changes are pending. */
export const initial = {
  text: 0,
  fields: Object.fromEntries(Array.from({ length: FIELDS }, (_, at) => [`field${at}`, 0])),
}

export const fieldFor = (step: number): string => `field${step % FIELDS}`

export const count = ({ fields }: typeof initial, field: string): Pick<typeof initial, 'fields'> => ({
  fields: { ...fields, [field]: fields[field] + 1 },
})
