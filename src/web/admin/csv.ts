import { setImmediate as nextTurn } from 'node:timers/promises'
import { stringify } from 'csv-stringify/sync'
import type { Context } from 'hono'
import { contentDisposition } from '../../services/blobs/disposition.ts'
import type { WebEnv } from '../env.ts'

/** A string always stays text in a spreadsheet, so give a negative amount as a number. */
export type CsvCell = string | number | boolean | null

export interface Csv {
  fileName: string
  header: string[]
  /** Read one batch at a time, as fast as the client takes them. */
  batches: AsyncIterable<CsvCell[][]> | Iterable<CsvCell[][]>
}

const formulaStart = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/

function lines(rows: CsvCell[][]): Buffer {
  const text = stringify(rows, {
    record_delimiter: 'windows',
    quoted_string: true,
    cast: { boolean: String, string: (value) => (formulaStart.test(value) ? `'${value}` : value) },
  })
  return Buffer.from(text)
}

async function* chunks({ header, batches }: Csv): AsyncGenerator<Buffer, undefined> {
  // Without the byte order mark Excel reads UTF-8 as the machine's legacy code page.
  yield Buffer.from(`\ufeff${stringify([header], { record_delimiter: 'windows' })}`)
  for await (const rows of batches) {
    yield lines(rows)
    // SQLite queries never pause, so a long export would otherwise block other requests.
    await nextTurn()
  }
}

/** A failure midway breaks the connection, so that an incomplete export never looks complete. */
export function csvResponse<Env extends WebEnv>(c: Context<Env>, csv: Csv): Response {
  const source = chunks(csv)
  let isCancelled = false
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const { value } = await source.next()
        if (isCancelled) return
        if (value) controller.enqueue(value)
        else controller.close()
      } catch (error) {
        c.var.app.log.error({ err: error, requestId: c.var.requestId }, 'export failed')
        c.env.outgoing?.destroy()
      }
    },
    async cancel() {
      isCancelled = true
      await source.return(undefined)
    },
  })
  return c.body(body, 200, {
    'Content-Type': 'text/csv; charset=utf-8',
    'Content-Disposition': contentDisposition({ fileName: csv.fileName, disposition: 'attachment' }),
    'Cache-Control': 'no-store',
    'Transfer-Encoding': 'chunked',
  })
}
