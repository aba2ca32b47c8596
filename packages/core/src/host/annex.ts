/*
 * The annex has what add-ons keep beside the state, by key. It changes in the same commits as the state, and is stored in
 * the same writes, but no action, query or client sees it.
 */

/** Whether a stored key is one of the annex, and so no part of the state. */
export const isAnnexKey = (key: string): boolean => key.startsWith('@sidesaga/')
