/** The server did not take a request. `status` is 0 when there was no answer. */
export class Failed extends Error {
  readonly status: number
  /** In the admin's language, or empty if the answer was not ours. */
  readonly reason: string

  constructor(status: number, reason = '') {
    super(`Status ${status}`)
    this.status = status
    this.reason = reason
  }
}

interface Sending {
  file: Blob
  as: 'json' | 'fragment'
  signal: AbortSignal
  onProgress?(bytes: number): void
}

function reasonIn({ responseText, status }: XMLHttpRequest): string {
  try {
    return JSON.parse(responseText).message ?? ''
  } catch {
    const page = new DOMParser().parseFromString(responseText, 'text/html')
    return (status !== 401 && page.querySelector('.banner')?.textContent?.trim()) || ''
  }
}

/** Gives the answer's text, also for a sheet with errors. fetch would tell nothing of an upload's progress. */
export function post(url: string, { file, as, signal, onProgress }: Sending): Promise<string> {
  signal.throwIfAborted()
  const request = new XMLHttpRequest()
  const body = new FormData()
  body.set('file', file, 'file')
  request.open('POST', url)
  if (as === 'json') request.setRequestHeader('Accept', 'application/json')
  else request.setRequestHeader('HX-Request', 'true')
  request.upload.onprogress = ({ loaded }) => onProgress?.(loaded)
  signal.addEventListener('abort', () => request.abort())
  request.send(body)
  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      const { status, responseText } = request
      const isReport = status === 422 && /"errorCount"|data-qc="import-refused"/.test(responseText)
      if (status === 200 || status === 204 || isReport) resolve(responseText)
      else reject(new Failed(status, reasonIn(request)))
    }
  })
}

/** Null unless the server that answers is writing an import of this admin. */
export async function importProgress(): Promise<{ done: number; total: number } | null> {
  const headers = { Accept: 'application/json', 'X-Background': '1' }
  const count = await fetch('/admin/import/progress', { headers })
    .then((answer) => answer.json())
    .catch(() => null)
  return count?.total ? count : null
}
