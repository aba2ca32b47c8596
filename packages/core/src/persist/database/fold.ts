import type { Commits } from '../commits/commits.ts'
import { rescue } from '../commits/rescue.ts'
import { explain } from '../errors.ts'
import { blankImage, isFoldable, needsSnapshot, takesEntries, type Image } from '../format/image.ts'
import { withLog } from '../format/log.ts'
import { snapshotFor } from '../format/snapshot.ts'
import type { Database } from './database.ts'
import { read } from './read.ts'
import { putSnapshot } from './write.ts'

/** The head remembers so many rescued entries, for their stores to find when they go on. */
const MOST_RESCUED = 200

/** Whether the log has late entries of other stores, which a snapshot must not just drop. */
export const hasOthersLate = ({ late }: Image, { storeId }: Commits): boolean =>
  [...late.keys()].some((store) => store !== storeId)

/**
 * Folds the log into a new snapshot, if that is due. A failure is no problem for as long as the log takes writes, so
 * this never rejects. Gives what it has read beyond the store's image, and that image.
 */
export async function foldLog(
  database: Database,
  commits: Commits,
  version: number,
): Promise<{ found: Image; of: Image } | undefined> {
  const mayFold = (found: Image): boolean =>
    found.head.database === database.image.head.database &&
    (found.version ?? version) === version &&
    takesEntries(found) &&
    isFoldable(found)

  try {
    const outcome = await database.lock(
      () => database.image,
      ({ transaction, found, commit }) => {
        if (mayFold(found) && hasOthersLate(found, commits)) return 'must rescue'
        const ahead = { found, of: database.image }
        if (!mayFold(found) || !needsSnapshot(found)) return ahead
        putSnapshot(transaction, found, snapshotFor(found))
        return commit('snapshot').then(() => ahead)
      },
    )
    if (outcome !== 'must rescue') return outcome
  } catch (thrown) {
    database.disconnect()
    if (explain(thrown).reason === 'quota') return undefined
  }
  await foldFromDisk(database, commits, mayFold).catch(() => database.disconnect())
  return undefined
}

/**
 * Folds what is on disk, and not the store's own objects. It takes that to rescue late entries, and to rewrite a
 * stored File whose original has since been deleted.
 */
async function foldFromDisk(
  database: Database,
  commits: Commits,
  mayFold: (found: Image) => boolean,
): Promise<void> {
  const { snapshot, log } = await read(database.connection, blankImage())
  const stored = withLog(snapshot, log)
  await database.lock(
    () => stored,
    ({ transaction, found, log: newer, commit }) => {
      if (found.head !== stored.head || !mayFold(found)) return undefined
      const late = new Map([...found.late].filter(([store]) => store !== commits.storeId))
      const rescued = rescue(snapshot, [...log, ...newer], { ...found, late }, commits.kept.initial)
      const revisions = [...(found.head.rescued ?? []), ...(rescued?.revisions ?? [])]
      const head = {
        ...found.head,
        rescued: revisions.slice(-Math.max(MOST_RESCUED, rescued?.revisions.length ?? 0)),
      }
      const folded = snapshotFor({ ...found, head }, rescued?.wanted)
      putSnapshot(transaction, found, folded)
      return commit('snapshot').then(() => database.channel.tell(folded.image))
    },
  )
}
