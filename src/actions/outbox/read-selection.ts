import { type DeliveryQuery, deliveryFilters } from '../../db/outbox/deliveries.ts'
import { parseId } from '../../domain/id.ts'
import type { Body, Input } from '../../domain/input.ts'
import { problem } from '../../domain/problems.ts'
import { deliveriesWording } from '../../i18n/outbox/deliveries.ts'
import { jobKinds } from '../../i18n/outbox/job-kinds.ts'
import { wordedProblem } from '../../i18n/wording.ts'

/** As many as a body may hold. Commas could pack in more than one statement takes. */
const maxIds = 500

function readChoice<T extends string>(
  input: Input,
  body: Body,
  field: string,
  choices: readonly T[],
): T | undefined {
  const word = input.word(field, body[field])
  const choice = choices.find((each) => each === word)
  if (word && !choice) input.problems.push(problem(field, 'UNKNOWN_VALUE', { value: word }))
  return choice
}

/**
 * Which deliveries a request means: its `ids`, all those of its `fileId`, or with `all` every one that matches
 * the list's filters. A filter that cannot be read is refused, since leaving it out would select more.
 */
export function readSelection(input: Input, body: Body): DeliveryQuery {
  const fileId = input.id('fileId', body.fileId)
  const query = {
    status: readChoice(input, body, 'status', deliveryFilters) ?? 'all',
    kind: readChoice(input, body, 'kind', jobKinds),
    fileId: fileId ?? input.id('file', body.file) ?? null,
    upTo: input.number('upTo', body.upTo) ?? undefined,
  }
  if (query.upTo !== undefined && !Number.isSafeInteger(query.upTo))
    input.problems.push(problem('upTo', 'OUT_OF_RANGE', { min: 0, max: Number.MAX_SAFE_INTEGER }))
  if (input.flag('all', body.all) || (fileId && body.ids === undefined)) return query

  const ids = input.words('ids', body.ids) ?? []
  if (!ids.every(parseId)) input.problems.push(problem('ids', 'WRONG_TYPE', { expected: 'id' }))
  if (ids.length > maxIds) input.problems.push(problem('ids', 'TOO_MANY', { max: maxIds, count: ids.length }))
  if (ids.length === 0 && input.problems.length === 0)
    input.problems.push(wordedProblem('ids', 'REQUIRED', deliveriesWording, (t) => t.noneChosen))
  return { ...query, ids }
}
