import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Lang } from '../domain/lang.ts'
import type { Problem } from '../domain/problems.ts'
import type { Refusal } from '../domain/refusal.ts'
import { problemMessage } from '../i18n/problems/word.ts'
import type { refusal as refusalSchema } from './openapi/refusals.ts'
import type { Json } from './openapi/schemas.ts'

const statusOfCode: Record<string, ContentfulStatusCode> = {
  MALFORMED_BODY: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  FILE_LOCKED: 409,
  EDIT_CONFLICT: 409,
  INVALID_TRANSITION: 409,
  PENDING_DELIVERIES: 409,
  FILE_ARCHIVED: 410,
  RESTORE_WINDOW_CLOSED: 410,
  GONE: 410,
  TOO_LARGE: 413,
  TOO_COMPLEX: 413,
  UNSUPPORTED_BODY: 415,
  RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  UNAVAILABLE: 503,
}

/** Any other code is a fault in the input. */
export function refusalStatus(refusal: Refusal): ContentfulStatusCode {
  return statusOfCode[refusal.code] ?? 422
}

export function refusalMessages(lang: Lang, refusal: Refusal): string[] {
  return refusal.problems.map((problem) => problemMessage(lang, problem))
}

export function refusalJson(lang: Lang, refusal: Refusal): Json<typeof refusalSchema> {
  return {
    ...refusal.details,
    code: refusal.code,
    message: problemMessage(lang, refusal.problems[0]),
    errors: refusal.problems.map((problem) => ({
      field: problem.field,
      code: problem.code,
      message_en: problemMessage('en', problem),
      message_ar: problemMessage('ar', problem),
      message_fr: problemMessage('fr', problem),
    })),
  }
}

export function fieldErrors(
  lang: Lang,
  problems: readonly Problem[],
): { field: string | null; message: string }[] {
  return problems.map((problem) => ({ field: problem.field, message: problemMessage(lang, problem) }))
}
