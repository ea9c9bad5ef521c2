import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'

export type Wanted = 'json' | 'fragment' | 'page'

export type Asking = Pick<Context, 'req'>

export function wanted(c: Asking): Wanted {
  // htmx asks for a whole page when it restores history.
  if (c.req.header('HX-Request') && !c.req.header('HX-History-Restore-Request')) return 'fragment'
  return c.req.header('Accept')?.includes('application/json') ? 'json' : 'page'
}

type Html = string | Response

export interface Answers {
  json: () => unknown
  fragment: () => Html | Promise<Html>
  page: () => Html | Promise<Html>
}

/** Calls only the function for the form that the request wants. It may return a Response, such as a redirect. */
export async function respond(
  c: Context,
  answers: Answers,
  status: ContentfulStatusCode = 200,
): Promise<Response> {
  const kind = wanted(c)
  c.header('Vary', 'Accept, HX-Request')
  const answer = await answers[kind]()
  if (answer instanceof Response) return answer
  return kind === 'json' ? c.json(answer as object, status) : c.html(answer as string, status)
}
