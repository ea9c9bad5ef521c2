import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Body } from '../../domain/input.ts'
import { readBody } from '../body.ts'
import { asRefusal } from '../errors.ts'
import { fieldErrors, refusalStatus } from '../refusals.ts'
import { wanted } from '../respond.ts'
import type { SessionContext } from './accounts/sign-in/session.ts'
import type { ShownError } from './components.ts'
import { type Field, fieldId } from './form-field.ts'
import { uiOf } from './render.ts'
import { type Shown, showPage } from './show-page.ts'

// A plain form posts, and then either redirects with a notice or is shown again with what was typed.

/** A submission that was refused. */
export interface Attempt {
  typed: Body
  errors: ShownError[]
  status: ContentfulStatusCode
}

export interface Form {
  errors: ShownError[]
  field(name: string): Field
}

const neverShownAgain = /password|^code$/i

/** `scope` is a prefix for the ids, for a page with several forms. */
export function formOf(labels: Record<string, string>, stored: object, attempt?: Attempt, scope = ''): Form {
  const values: Body = { ...stored, ...attempt?.typed }
  const errors = (attempt?.errors ?? []).map((error) => ({
    ...error,
    href: error.field ? `#${fieldId(scope + error.field)}` : undefined,
  }))
  return {
    errors,
    field: (name) => ({
      name,
      id: fieldId(scope + name),
      label: labels[name] ?? name,
      value: typeof values[name] === 'string' && !neverShownAgain.test(name) ? values[name] : '',
      error: errors.find((error) => error.field === name)?.message,
    }),
  }
}

/** Answers with `submit`, or with the form again when that is refused or a service is down. */
export async function submitForm(
  c: SessionContext,
  typed: Body,
  submit: () => Promise<Response>,
  showAgain: (attempt: Attempt) => Response | Promise<Response>,
): Promise<Response> {
  try {
    return await submit()
  } catch (error) {
    if (wanted(c) === 'json') throw error
    const refusal = asRefusal(c, error)
    return showAgain({
      typed,
      errors: fieldErrors(c.var.lang, refusal.problems),
      status: refusalStatus(refusal),
    })
  }
}

/** `submitForm`, for the request's own body. */
export async function receiveForm(
  c: SessionContext,
  submit: (c: SessionContext, body: Body) => Promise<Response>,
  showAgain: (c: SessionContext, attempt: Attempt) => Response | Promise<Response>,
): Promise<Response> {
  const body = await readBody(c)
  return submitForm(
    c,
    body,
    () => submit(c, body),
    (attempt) => showAgain(c, attempt),
  )
}

interface Success {
  json: object
  status?: ContentfulStatusCode
  to: string
  notice?: string
}

export function succeed(c: SessionContext, { json, status = 200, to, notice }: Success): Response {
  if (wanted(c) === 'json') return c.json(json, status)
  if (notice) c.var.session?.flash('notice', notice)
  return c.redirect(to, 303)
}

/** Shows a screen, with the notice left by a redirect, or with the status of the refused `attempt`. */
export function showForm(
  c: SessionContext,
  screen: Omit<Shown, 'body'> & { body: string },
  attempt?: Attempt,
): Promise<Response> {
  const body = (): string => {
    const notice = c.var.session?.get('notice')
    return screen.body + (notice ? uiOf(c).toast(notice) : '')
  }
  return showPage(c, { ...screen, body }, attempt?.status)
}
