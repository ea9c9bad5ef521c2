import { setTimeout as pause } from 'node:timers/promises'
import { nextUnqueuedPdf } from '../../src/db/pages/drawing.ts'
import { longPdf } from '../support/drawn-pdfs.js'
import { ok } from '../support/given.js'
import { p99Reader } from './behind.js'
import { withCopy, withOpenApp } from './installations.js'
import { countdown, median, summary } from './measure.js'
import { isQuick, rounds } from './options.js'
import { peakMemory, withProduct } from './processes.js'
import { ratio, report } from './report.js'

async function until(what, isDone) {
  const isLate = countdown(240)
  while (!(await isDone())) {
    if (isLate()) throw new Error(`${what} took more than four minutes.`)
    await pause(200)
  }
}

export function untilDrawn(env) {
  return withOpenApp(env, ({ db }) => {
    const waiting = db.selectFrom('FounderFilePdf').select('Id').where('State', '=', 'waiting')
    return until('Drawing', async () => !(await nextUnqueuedPdf(db)) && !(await waiting.executeTakeFirst()))
  })
}

/** A drawing takes over a minute, so its rounds share one PDF, and the idle rounds come before and after. */
async function measureOn(product) {
  const { admin, pid, env } = product
  const pages = isQuick ? 50 : 300
  const file = `/admin/founder-files/${ok(await admin.post('/admin/founder-files')).id}`
  const pdf = await longPdf(pages, 'Benchmark')
  const isDrawn = async (page) => (await admin.get(`${file}/pdf/en/v1/pages/${page}?thumb`)).status === 200
  const p99 = await p99Reader(product)

  const value = await peakMemory(pid, async () => {
    const [idle, drawing] = [[await p99(), await p99()], []]
    ok(await admin.upload(`${file}/pdf/en`, pdf))
    await until('The first page', () => isDrawn(1))
    while (drawing.length < rounds) drawing.push(await p99())
    if (await isDrawn(pages)) throw new Error('The drawing ended before the measurement did.')
    await untilDrawn(env)
    const baseline = median([...idle, await p99()])
    const measured = ratio(summary(drawing.map((each) => [each, baseline])), 'ms')
    report(`Cached-page p99 while a ${pages}-page PDF is drawn ÷ idle`, measured, { atMost: 3 })
  })
  report('Resident memory while it is drawn', { value, unit: ' MiB' }, { atMost: 400 })
}

export const measureDrawing = () => withCopy('small', (env) => withProduct(env, measureOn))
