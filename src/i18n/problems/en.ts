import { formatDate, formatFileNumber, formatNumber, plural } from '../format.ts'
import { inBothZones } from '../workflow/later-approval.ts'
import type { ProblemMessages } from './messages.ts'

const states = {
  draft: 'a draft',
  'ready-for-review': 'waiting for review',
  'under-review': 'under review',
  published: 'published',
  'needs-updates': 'waiting for updates',
  archived: 'archived',
}
const types = {
  text: 'text',
  number: 'a number',
  boolean: 'true or false',
  list: 'a list',
  object: 'an object',
  id: 'an id (a UUID)',
  time: 'a time such as 2026-03-31T23:30:00Z',
}

export const en: ProblemMessages = {
  FORBIDDEN: () => 'Your role does not allow this.',
  NOT_FOUND: () => 'There is nothing at this address.',
  UNAUTHENTICATED: () => 'You are signed out. Sign in to go on.',
  MALFORMED_BODY: () => 'The request could not be read. Send a form or a well-formed JSON object.',
  UNSUPPORTED_BODY: () => 'The request must be a form, or JSON with the type application/json.',
  TOO_LARGE: ({ limitBytes }) =>
    `The request is too large: the limit is ${formatNumber('en', limitBytes)} bytes.`,
  TOO_COMPLEX: ({ fields, depth }) =>
    `The request holds too much: the limit is ${fields} fields, ${depth} levels deep.`,
  RATE_LIMITED: ({ seconds }) =>
    `Too many attempts. Try again in ${plural('en', Math.ceil(seconds / 60), { one: 'a minute', other: '# minutes' })}.`,
  UNAVAILABLE: () => 'A service that we depend on is not answering. Please try again in a moment.',
  MAYBE_SAVED: () =>
    'The connection to the database broke while saving, so your change may or may not be saved. Check in another tab before you repeat it.',
  INTERNAL_ERROR: () => 'Something went wrong on our side. Please try again.',

  FILE_LOCKED: ({ holder }) =>
    holder
      ? `File is locked under review by ${holder}.`
      : 'File is locked under review. A reviewer must pick it up first.',
  FILE_ARCHIVED: ({ restorableUntil }) =>
    `This file is archived and cannot be changed. Its last day for a restore is ${formatDate('en', restorableUntil)}.`,
  RESTORE_WINDOW_CLOSED: ({ restorableUntil }) =>
    `This file can no longer be restored: the last day was ${formatDate('en', restorableUntil)}.`,
  INVALID_TRANSITION: ({ status }) => `This cannot be done while the file is ${states[status]}.`,
  PENDING_DELIVERIES: ({ count }) =>
    `The file cannot be archived yet: ${plural('en', count, { one: '# lead delivery is', other: '# lead deliveries are' })} pending.`,
  SECOND_REVIEWER_REQUIRED: () => 'You submitted this file, so another reviewer must approve it.',
  STALE_REVISION: () => 'The file has changed since you loaded it. Look at it again, then retry.',
  EDIT_CONFLICT: ({ theirs, yours }, field) =>
    `${field} was changed by someone else to “${theirs ?? ''}” while you changed it to “${yours ?? ''}”.`,

  REQUIRED: (_, field) => `${field} required`,
  WRONG_TYPE: ({ expected }, field) => `${field} must be ${types[expected]}.`,
  TOO_SHORT: ({ min, length }, field) => `${field} needs at least ${min} characters; it has ${length}.`,
  TOO_LONG: ({ max, length }, field) => `${field} can have at most ${max} characters; it has ${length}.`,
  OUT_OF_RANGE: ({ min, max }, field) => `${field} must be a whole number from ${min} to ${max}.`,
  TOO_FEW: ({ min, count }, field) =>
    `${field}: at least ${min} needed, and the file has ${count || 'none'}.`,
  TOO_MANY: ({ max, count }, field) => `${field}: at most ${max} allowed, and you chose ${count}.`,
  EMOJI_NOT_ALLOWED: ({ emoji }, field) => `${field} cannot hold emoji. Remove ${emoji}.`,
  STRAIGHT_QUOTES_NOT_ALLOWED: (_, field) =>
    `${field} cannot hold straight double quotes ("). Use “…” or «…».`,
  INVALID_SLUG: (_, field) =>
    `${field} can hold only lower-case letters a–z and digits, with single hyphens between them.`,
  UNKNOWN_VALUE: ({ value }, field) => `${field}: “${value}” does not exist.`,
  UNKNOWN_FIELD: (_, field) => `${field} is not a field of a file. The languages are en, ar and fr.`,
  FIELD_LOCKED: ({ status }, field) => `${field} is locked while the file is ${states[status]}.`,
  SLUG_LOCKED: () => 'The slug was locked for good when the file first left draft.',
  FEATURED_NEEDS_CATEGORY: () => 'A featured file needs a category.',
  FEATURED_ALREADY_EXISTS: ({ fileNumber, title, slug }) =>
    `This category already has a featured file: ${formatFileNumber('en', fileNumber)}, “${title}” (${slug}).`,
  SPONSOR_CONTRACT_EXPIRED: ({ sponsor, on }) =>
    `The contract with ${sponsor} ended on ${formatDate('en', on)}. Remove the sponsor or choose another.`,
  SPONSOR_CONTRACT_NOT_STARTED: ({ sponsor, on }) =>
    `The contract with ${sponsor} does not start until ${formatDate('en', on)}.`,
  BLOB_MISSING: (_, field) => `${field} is missing from storage. Upload it again.`,
  SCAN_PENDING: (_, field) => `${field} is still being scanned for malware.`,
  SCAN_MALICIOUS: (_, field) => `${field} holds malware. Upload a clean copy.`,
  SCAN_FAILED: (_, field) => `${field} could not be scanned for malware. Upload it again.`,
  ACKNOWLEDGEMENT_REQUIRED: (_, field) => `Tick the acknowledgement “${field}” to archive this file.`,
  INVALID_TIME: (_, field) => `${field} must be a day with a time, such as 2027-03-31T09:00:00Z.`,
  TIME_SKIPPED: (_, field) =>
    `${field} does not exist in this time zone: the clocks go forward over it. Choose another.`,
  TIME_IN_PAST: ({ now, timeZone }, field) =>
    `${field} must be in the future. It is now ${inBothZones('en', now, timeZone)}.`,
}
