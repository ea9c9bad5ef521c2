import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Body } from '../../domain/input.ts'
import { readBody } from '../body.ts'
import { asRefusal } from '../errors.ts'
import { fieldErrors, refusalStatus } from '../refusals.ts'
import { wanted } from '../respond.ts'
import type { AccessContext } from './accounts/sign-in/session.ts'
import type { ShownError } from './components.ts'
import { type Field, fieldId } from './form-field.ts'
import { uiOf } from './render.ts'
import type { Shown } from './show-page.ts'
import { showPage } from './show-page.ts'

// What the plain forms share: they post, then redirect with a notice, or come back with what was typed.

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

/** `scope` keeps apart the ids of several forms on one page. */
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
  c: AccessContext,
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
  c: AccessContext,
  submit: (c: AccessContext, body: Body) => Promise<Response>,
  showAgain: (c: AccessContext, attempt: Attempt) => Response | Promise<Response>,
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

export function succeed(c: AccessContext, { json, status = 200, to, notice }: Success): Response {
  if (wanted(c) === 'json') return c.json(json, status)
  if (notice) c.var.session?.flash('notice', notice)
  return c.redirect(to, 303)
}

/** With the notice of the redirect that led here, or the status of the attempt that it shows again. */
export function showForm(
  c: AccessContext,
  screen: Omit<Shown, 'body'> & { body: string },
  attempt?: Attempt,
): Promise<Response> {
  const body = (): string => {
    const notice = c.var.session?.get('notice')
    return screen.body + (notice ? uiOf(c).toast(notice) : '')
  }
  return showPage(c, { ...screen, body }, attempt?.status)
}
