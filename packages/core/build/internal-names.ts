/**
 * The properties that only the library's own code reads, which the build shortens. The most used come first, and get the
 * shortest names. `npm run check:layers` fails if one of them is also public, stored, sent or the platform's.
 */
export const internalNames = `
  contents scheduler depth added lastOutcome report previous offset flush options runs task scope make shown
  soon isSuspended phase watches environment slotOf endedAs calls later undecided updates outbox work answer
  coroutine graphs snapshot inbox buffers freezes lastId addDelta finder promises fail wantsEveryCommit
  release equal describe level verdicts doubtful isBetweenSlices hasCaller interrupt own delta isRuledOut
  addCancellation pendingChanges lastSent confirmed await noteDropped wants cleansUpAfter isStale
  startAction slot isUnchanged hasRuns item read hasValue isLagging isCurrent requests finish isBehind
  listeners base stores shownBefore answers hasStarted thrownIn writer threw leave addCommit resend
  noteMissed isUnwinding hold urgently postAtOnce endCall post drain whenSettled launch listSlotOf pair
  sweep areEntangled sunk abortController hasWorkInHand forks firstRun changed postNews use isFirst nextCall
  addActions write firstState failure finished addCall handle resumed hasOnError isDrained whenMissing
  alreadySent listening predicts isShared parts items host place sendData hasMoved findsLate admitCalls
  partEnded settle cleanupsDue admitCancellation noteCommit addDone areDue isCrowded refresh nest cancelAll
  define takeFrom cleanups joiners resources caller announce wrapper supersede tools isHolding receiver
  promise guarded notify rejectCaller refusal lose confirm onLag taps drop hello excuse
`
  .trim()
  .split(/\s+/)
