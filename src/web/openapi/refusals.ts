import * as v from 'valibot'
import type { UsingFile } from '../../db/files/usage.ts'
import { about } from '../../domain/shape.ts'
import { id, integer, named, objectOf, status, text, textOrNull, time } from './schemas.ts'

export const fieldError = named(
  'FieldError',
  v.object({
    field: about(
      textOrNull,
      'A path such as `langs.ar.title` or `learningPoints.0.fr`. Null if no field is at fault.',
    ),
    code: text,
    message_en: text,
    message_ar: text,
    message_fr: text,
  }),
)

export const usingFile = named(
  'UsingFile',
  objectOf<UsingFile>()({ id, fileNumber: integer, slug: text, status, title: text }),
)

export const refusal = named(
  'Refusal',
  v.looseObject({
    code: text,
    message: about(text, 'The first error, in the reader’s language.'),
    errors: about(v.array(fieldError), 'Every failing field at once.'),
    holder: about(v.optional(text), 'With `FILE_LOCKED`: who holds the file.'),
    status: about(v.optional(status), 'With `INVALID_TRANSITION`: the file’s status.'),
    count: about(v.optional(integer), 'With `PENDING_DELIVERIES`: how many emails wait.'),
    revision: about(v.optional(integer), 'With `EDIT_CONFLICT`: the current revision.'),
    conflicts: about(
      v.optional(v.array(v.object({ field: text, theirs: textOrNull, yours: textOrNull }))),
      'With the `EDIT_CONFLICT` of a save.',
    ),
    restorableUntil: about(v.optional(time), 'With `FILE_ARCHIVED` and `RESTORE_WINDOW_CLOSED`.'),
    files: about(v.optional(v.array(usingFile)), 'With `IN_USE`.'),
    limitBytes: about(v.optional(integer), 'With `TOO_LARGE`.'),
    fields: about(v.optional(integer), 'With `TOO_COMPLEX`: the most fields that a body may have.'),
    depth: about(v.optional(integer), 'With `TOO_COMPLEX`: how deep a body may be.'),
    seconds: about(v.optional(integer), 'With `RATE_LIMITED`: how long to wait.'),
  }),
)

/** The refusals that many routes share, by status. */
export const usualRefusals = {
  400: { name: 'Malformed', description: '`MALFORMED_BODY`: the body cannot be read.' },
  401: {
    name: 'Unauthenticated',
    description: '`UNAUTHENTICATED`: no session, or a wrong or expired token.',
  },
  403: {
    name: 'Forbidden',
    description:
      '`FORBIDDEN`: the role is too low, a token may not do this, or the `Origin` is not the site’s.',
  },
  404: { name: 'NotFound', description: '`NOT_FOUND`' },
  413: { name: 'TooLarge', description: '`TOO_LARGE` or `TOO_COMPLEX`, with the limits.' },
  415: { name: 'Unsupported', description: '`UNSUPPORTED_BODY`: the body is neither JSON nor a form.' },
  422: {
    name: 'Invalid',
    description: 'The input is wrong. `code` is the first error’s, such as `REQUIRED`.',
  },
  429: { name: 'RateLimited', description: '`RATE_LIMITED`', hasRetryAfter: true },
  500: { name: 'Failed', description: '`INTERNAL_ERROR`' },
  503: {
    name: 'Unavailable',
    description:
      '`UNAVAILABLE`: a service is down. If the error is `MAYBE_SAVED`, the database’s connection broke just as the change was committed. There is then no `Retry-After`: look before you repeat the change.',
    hasRetryAfter: true,
  },
}
