/** In the place of a query's arguments, or of any one of them, it has `useQuery` start no watch. */
export const skip: unique symbol = /* @__PURE__ */ Symbol.for('sidesaga.skip')
