/** Runs `work` one at a time. Any number of requests made meanwhile cause one more run. */
export function coalesced(work: () => Promise<void>): { request(): void; finished(): Promise<void> } {
  let last = Promise.resolve()
  let isQueued = false
  return {
    request() {
      if (isQueued) return
      isQueued = true
      // The turn of the event loop lets the request that queued a job answer first.
      last = last
        .then(() => new Promise(setImmediate))
        .then(() => {
          isQueued = false
          return work()
        })
    },
    finished: () => last,
  }
}
