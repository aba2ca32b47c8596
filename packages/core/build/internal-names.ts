/**
 * The properties that only the library's own code reads, which the build shortens. Each gets its short name by its position,
 * and they stand in the order that was found to compress best, so add a new one at the end.
 * `npm run check:layers` fails if one of them is also public, stored, sent or the platform's.
 */
export const internalNames = `
  options scheduler scope slot depth flush shown coroutine watches runs added task report contents nest inbox
  base snapshot areDue hasOnError isHolding refresh shownBefore outbox stores buffers cleanups cleanupsDue
  nextCall interrupt pair lastSent whenSettled isBetweenSlices hasMissedFew parts host startAction hello
  verdicts receiver noteDropped refusal write equal abortController firstRun promise item lose resources
  notify ancestors addCancellation alreadySent hold reach isUpdate finder doubtful joiners leave choices place
  isLagging environment lastOutcome endedAs undecided addCall launch settle isCurrent isCrowded answer
  previous threw define isRuledOut level cleansUpAfter findsLate resumed urgently await post narrow changed
  answers own read confirmed partEnded release hasCaller isUnwinding takeFrom isDrained isFirst updates sunk
  thrownIn graphs endCall announce forks listeners written failure phase onLag noteMissed addActions supersede
  postNews tools wrapper listening addDelta freezes lastId areEntangled wantsEveryCommit requests hasValue
  isStale excuse addDone resend guarded promises admitCalls finish finished visits use items hasStarted soon
  work rejectCaller later confirm listed firstState hasMoved sendData delta whenMissing isBehind calls
  addCommit noteCommit drain offset caller cancelAll isSuspended drop hasWorkInHand admitCancellation
  pendingChanges taps fail postAtOnce predicts handle shrunk
`
  .trim()
  .split(/\s+/)
