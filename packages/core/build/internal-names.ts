/**
 * The properties that only the library's own code reads, which the build shortens. The most used come first, and get the
 * shortest names. `npm run check:layers` fails if one of them is also public, stored, sent or the platform's.
 */
export const internalNames = `
  contents scheduler confirmed flush added previous options task scope make shown soon environment lastId
  slotOf await calls work later undecided updates outbox answer promise coroutine graphs addDelta snapshot
  inbox buffers guarded release sendData post promises fail notify equal describe noteDropped wants doubtful
  cleansUpAfter isStale leave addCommit isBetweenSlices hasCaller interrupt startAction own isRuledOut
  addCancellation resend rejectCaller slot finder noteMissed isUnchanged hasRuns item isUnwinding hold
  urgently read hasValue isLagging isCurrent requests finish postAtOnce endCall isBehind drain listeners base
  whenSettled delta launch stores shownBefore answers hasStarted refusal lose confirm onLag listSlotOf pair
  sweep areEntangled findsLate sunk abortController hasWorkInHand admitCalls partEnded forks settle
  cleanupsDue admitCancellation firstRun changed noteCommit addDone areDue isCrowded refresh use isFirst
  nextCall nest addActions write firstState cancelAll failure finished define addCall takeFrom handle taps
  hello drop excuse cleanups joiners resources caller announce wrapper supersede
`
  .trim()
  .split(/\s+/)
