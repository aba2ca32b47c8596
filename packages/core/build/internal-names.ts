/**
 * The properties that only the library's own code reads, which the build shortens. The most used come first, and get the
 * shortest names. `npm run check:layers` fails if one of them is also public, stored, sent or the platform's.
 */
export const internalNames = `
  contents scheduler confirmed flush added previous options task scope make shown soon environment lastId
  slotOf await calls work later undecided updates outbox answer receiver coroutine graphs addDelta snapshot
  inbox buffers promise guarded finder release sendData promises fail notify equal describe noteDropped level
  wants verdicts doubtful cleansUpAfter isStale leave addCommit isBetweenSlices hasCaller interrupt
  startAction own delta isRuledOut addCancellation resend rejectCaller slot noteMissed isUnchanged hasRuns
  item isUnwinding hold urgently read hasValue isLagging isCurrent requests finish postAtOnce endCall isBehind
  post drain listeners base whenSettled launch stores shownBefore answers hasStarted refusal lose confirm
  onLag listSlotOf pair hasMoved sweep areEntangled findsLate sunk abortController hasWorkInHand admitCalls
  partEnded forks settle cleanupsDue admitCancellation firstRun changed noteCommit addDone areDue isCrowded
  postNews refresh use isFirst nextCall nest addActions write firstState cancelAll failure finished define
  addCall takeFrom handle taps drop hello excuse cleanups joiners resources caller announce wrapper supersede
  wantsEveryCommit resumed hasOnError
`
  .trim()
  .split(/\s+/)
