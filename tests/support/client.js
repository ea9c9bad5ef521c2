import { Window } from 'happy-dom'

const window = new Window({
  settings: {
    disableCSSFileLoading: true,
    disableJavaScriptFileLoading: true,
    disableIframePageLoading: true,
    navigation: { disableChildFrameNavigation: true },
  },
})

/** A response, read whole. `json` and the DOM are parsed when first asked for. */
function answerOf(response, bytes) {
  let document
  const answer = {
    status: response.status,
    headers: response.headers,
    location: response.headers.get('Location'),
    bytes,
    get text() {
      return bytes.toString()
    },
    get json() {
      return JSON.parse(answer.text)
    },
    get document() {
      document ??= new window.DOMParser().parseFromString(answer.text, 'text/html')
      return document
    },
    /** A refusal's errors, each as `field:CODE`. */
    get errors() {
      return answer.json.errors.map(({ field, code }) => `${field}:${code}`)
    },
    find: (selector) => answer.document.querySelector(selector),
    all: (selector) => [...answer.document.querySelectorAll(selector)],
    qc: (hook) => answer.find(`[data-qc="${hook}"]`),
    input: (name) => answer.find(`[name="${name}"]`),
  }
  return answer
}

const missingValue = /(\bundefined\b|\bNaN\b|\[object \w+\]|>null<).{0,20}/

const asked = {
  json: { Accept: 'application/json' },
  fragment: { 'HX-Request': 'true' },
  page: { Accept: 'text/html' },
}

/** Talks to a running server as a QC script does: it keeps cookies, sends `Origin` and follows no redirect. */
export function createClient(baseUrl, prepare = async () => {}, origin = baseUrl, ownHeaders = {}) {
  const cookies = new Map()
  let prepared

  /** Give one of `json`, `form` (an object or pairs) and `body`. `as` is json, fragment or page. */
  async function send(method, path, { as = 'json', json, form, body, headers, ...options } = {}) {
    const response = await fetch(new URL(path, baseUrl), {
      method,
      redirect: 'manual',
      body: json === undefined ? (form ? new URLSearchParams(form) : body) : JSON.stringify(json),
      headers: {
        ...asked[as],
        ...(json !== undefined && { 'Content-Type': 'application/json' }),
        ...(cookies.size > 0 && { Cookie: [...cookies.values()].join('; ') }),
        ...(origin && { Origin: origin }),
        ...ownHeaders,
        ...headers,
      },
      ...options,
    })
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0])
    const answer = answerOf(response, Buffer.from(await response.arrayBuffer()))
    // Types cannot catch every missing value, so each page that a test fetches is also checked for one.
    const hole = response.headers.get('Content-Type')?.includes('html') && missingValue.exec(answer.text)
    if (hole) throw new Error(`${path} prints a missing value: ${hole[0]}`)
    return answer
  }

  async function request(method, path, options) {
    prepared ??= prepare(send)
    await prepared
    return send(method, path, options)
  }

  return {
    cookies,
    request,
    get: (path, headers) => request('GET', path, { headers }),
    page: (path, headers) => request('GET', path, { as: 'page', headers }),
    fragment: (path, headers) => request('GET', path, { as: 'fragment', headers }),
    post: (path, json = {}) => request('POST', path, { json }),
    patch: (path, json) => request('PATCH', path, { json }),
    /** Sends a form as htmx does. */
    submit: (path, form = {}, method = 'POST') => request(method, path, { as: 'fragment', form }),
    upload(path, bytes, { name = 'upload', type = 'application/octet-stream', as } = {}) {
      const body = new FormData()
      body.set('file', new Blob([bytes], { type }), name)
      return request('POST', path, { as, body })
    },
  }
}
