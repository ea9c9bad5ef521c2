import { type DeliveryQuery, deliveryFilters } from '../../db/outbox/deliveries.ts'
import { parseId } from '../../domain/id.ts'
import type { Input } from '../../domain/input.ts'
import { problem } from '../../domain/problems.ts'
import {
  about,
  choice,
  fieldReader,
  flag,
  id,
  idSchema,
  integer,
  type Sent,
  words,
} from '../../domain/shape.ts'
import { deliveriesWording } from '../../i18n/outbox/deliveries.ts'
import { jobKinds } from '../../i18n/outbox/job-kinds.ts'
import { wordedProblem } from '../../i18n/wording.ts'

/** As many as a body may hold. Commas could pack in more than one statement takes. */
const maxIds = 500

export const selectionBody = {
  ids: about(words(idSchema, maxIds), 'These deliveries.'),
  fileId: about(id, 'With no `ids`: every delivery of this file.'),
  all: about(flag, 'Every delivery that matches `status`, `kind` and `file`.'),
  status: choice(deliveryFilters),
  kind: choice(jobKinds),
  file: id,
  upTo: about(
    integer({ min: 0, max: Number.MAX_SAFE_INTEGER }),
    'Set by the Deliveries screen, to leave out what was queued after it was shown.',
  ),
}

/**
 * Which deliveries a request means: its `ids`, all those of its `fileId`, or with `all` every one that matches
 * the list's filters. A filter that cannot be read is refused, since leaving it out would select more.
 */
export function readSelection(input: Input, body: Sent<typeof selectionBody>): DeliveryQuery {
  const read = fieldReader(input, selectionBody, body)
  const fileId = read('fileId')
  const query = {
    status: read('status') ?? 'all',
    kind: read('kind') ?? undefined,
    fileId: fileId ?? read('file') ?? null,
    upTo: read('upTo') ?? undefined,
  }
  if (query.upTo !== undefined && !Number.isSafeInteger(query.upTo))
    input.problems.push(problem('upTo', 'OUT_OF_RANGE', { min: 0, max: Number.MAX_SAFE_INTEGER }))
  if (read('all') || (fileId && body.ids === undefined)) return query

  const ids = read('ids') ?? []
  if (!ids.every(parseId)) input.problems.push(problem('ids', 'WRONG_TYPE', { expected: 'id' }))
  if (ids.length > maxIds) input.problems.push(problem('ids', 'TOO_MANY', { max: maxIds, count: ids.length }))
  if (ids.length === 0 && input.problems.length === 0)
    input.problems.push(wordedProblem('ids', 'REQUIRED', deliveriesWording, (t) => t.noneChosen))
  return { ...query, ids }
}
