/**
 * The properties that only the library's own code reads, which the build shortens. Each gets its short name by its position,
 * and they stand in the order that was found to compress best, so add a new one at the end.
 * `npm run check:layers` fails if one of them is also public, stored, sent or the platform's.
 */
export const internalNames = `
  options scheduler report slot depth scope shown coroutine watches runs added notify shownBefore contents
  lose whenSettled own ancestors inbox snapshot task release stores buffers calls read host isCrowded outbox
  interrupt parts isBetweenSlices drop hasWorkInHand abortController taps isBehind startAction confirm listed
  listening noteMissed noteDropped write predicts freezes nextCall caller item failure define cleanups
  admitCancellation reach threw lastSent verdicts isUpdate resources doubtful hasCaller leave addCancellation
  place settle answers launch endedAs tools addActions environment isHolding areDue narrow answer previous
  urgently isDrained isRuledOut undecided cleansUpAfter post resumed postAtOnce addCommit findsLate sendData
  promise postNews phase hasMoved confirmed isCurrent joiners onLag isUnwinding guarded flush excuse isLagging
  sunk thrownIn graphs noteCommit forks hasValue takeFrom written refusal lastOutcome use visits soon
  supersede pendingChanges isFirst await admitCalls addDelta promises hello choices wantsEveryCommit
  hasStarted resend isStale whenMissing listeners refresh handle shrunk receiver endCall finished changed
  firstRun hasMissedFew finish announce work partEnded later lastId delta hold areEntangled base requests
  wrapper updates fail addCall firstState drain offset rejectCaller cleanupsDue isSuspended finder nest
  hasOnError alreadySent cancelAll addDone items
`
  .trim()
  .split(/\s+/)
