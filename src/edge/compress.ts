/**
 * `no-transform` keeps Cloudflare from rewriting email addresses, and also from compressing. So we ask for gzip
 * ourselves: the runtime encodes a body as its `Content-Encoding` says.
 */
export function compressed(request: Request, answer: Response): Response {
  const { headers, body } = answer
  // Cloudflare replaces the visitor's own header before the Worker sees it.
  const accepted = String(request.cf?.clientAcceptEncoding ?? '')
  const isWorthIt =
    body !== null &&
    !headers.has('Content-Encoding') &&
    headers.get('Cache-Control')?.includes('no-transform') &&
    /^(text\/html|application\/json)/.test(headers.get('Content-Type') ?? '')
  if (!isWorthIt || !/\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(accepted)) return answer

  const encoded = new Response(body, answer)
  encoded.headers.set('Content-Encoding', 'gzip')
  encoded.headers.delete('Content-Length')
  encoded.headers.append('Vary', 'Accept-Encoding')
  return encoded
}
