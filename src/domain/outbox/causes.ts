export const goneError = 'The receiver answered 410, which asks us to stop.'
export const lostLeaseError = 'The process stopped while it was running this job.'

/** Errors are stored in English, with the server's own words. The first pattern that fits names the cause. */
const patterns = {
  mailDown: /^The mail server did not answer/,
  mailRefused: /^The mail server/,
  webhookOff: /^The receiver answered 410/,
  receiverRefused: /^The receiver answered/,
  receiverDown: /^\S+ did not answer \(|^The name \S+ did not resolve/,
  storage: /storage|^The disk|^The container/i,
  crash: /^The process stopped/,
}

export type Cause = keyof typeof patterns | 'other' | 'notTried'

export function causeOf(error: string | null): Cause {
  if (error === null) return 'notTried'
  const causes = Object.keys(patterns) as (keyof typeof patterns)[]
  return causes.find((cause) => patterns[cause].test(error)) ?? 'other'
}
