import { Hono } from 'hono'
import { applyImport } from '../../../actions/sheets/apply-import.ts'
import { type Batch, droppedUploads, keepDropped } from '../../../actions/sheets/dropped-uploads.ts'
import { planImport } from '../../../actions/sheets/plan-import.ts'
import { requirePermission } from '../../../domain/accounts/admin.ts'
import { slots } from '../../../domain/files/file.ts'
import { readInput } from '../../../domain/input.ts'
import { problem } from '../../../domain/problems.ts'
import { Refusal, refuseIfAny } from '../../../domain/refusal.ts'
import { type Sheet, sheetLimits } from '../../../domain/sheets/sheet.ts'
import { maxBytesFor } from '../../../domain/uploads/upload-rules.ts'
import { sheetProblem } from '../../../i18n/sheets/problems.ts'
import { importWording } from '../../../i18n/sheets/screen.ts'
import { inTurnUpTo } from '../../../services/in-turn.ts'
import { readSheet } from '../../../services/sheets/process.ts'
import { assetUrl } from '../../assets.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { respond } from '../../respond.ts'
import { adminPage, adminView } from '../render.ts'
import type { MultipartResult } from '../uploads/multipart.ts'
import { receiveFile } from '../uploads/receive-file.ts'
import { importJson, importReport, type Outcome, statusDigest } from './report.ts'

// A sheet that is sent twice waits for its first import, and then finds nothing left to do.
const takeTurn = inTurnUpTo(8, 'Too many imports are waiting.')

/** By admin, the import that this process is writing. */
const progress = new Map<string, { done: number; total: number }>()

function screen(c: AdminContext, report: string): string {
  const t = importWording[c.var.lang]
  const body = adminView(c, 'sheets/import', { t, report, script: assetUrl('import.js') })
  return adminPage(c, { title: t.title, section: 'files', body })
}

function batchOf(c: AdminContext): Batch | null {
  const id = c.req.query('batch')
  return id ? { app: c.var.app, actor: c.var.admin, id } : null
}

function isDryRun(c: AdminContext): boolean {
  const input = readInput()
  const flag = input.flag('dryRun', c.req.query('dryRun'))
  refuseIfAny(input.problems)
  return flag ?? /[?&]dryRun(&|$)/.test(c.req.url)
}

function refuseUnlessReceived({ outcome }: MultipartResult, tooLarge: Refusal): void {
  if (outcome === 'too-large') throw tooLarge
  if (outcome === 'interrupted')
    throw new Refusal([sheetProblem('file', 'MALFORMED_BODY', (t) => t.interrupted)])
  if (outcome !== 'received') throw new Refusal([sheetProblem('file', 'FILE_REQUIRED', (t) => t.noSheet)])
}

async function receiveSheet(c: AdminContext): Promise<Sheet> {
  const tooLarge = [sheetProblem('file', 'TOO_LARGE', (t) => t.tooLarge)] as const
  const sheet = await receiveFile<Sheet | null>(c, {
    maxBytes: sheetLimits.bytes,
    async findOwner() {
      requirePermission(c.var.admin, 'files.edit')
      return null
    },
    store(result, localFile) {
      refuseUnlessReceived(result, new Refusal(tooLarge, 'TOO_LARGE', { limitBytes: sheetLimits.bytes }))
      return readSheet(localFile)
    },
  })
  return sheet as Sheet
}

async function importSheet(c: AdminContext, sheet: Sheet): Promise<Outcome> {
  const { app, admin } = c.var
  const [onlyLooks, source, seen] = [isDryRun(c), droppedUploads(batchOf(c)), c.req.query('seen')]
  const plan = await planImport(app, admin, sheet, source)
  const uploads = source.named
  if (onlyLooks) return { plan, uploads, stage: 'preview' }
  if (plan.problems.length > 0) return { plan, uploads, stage: 'refused' }
  if (seen !== undefined && ![seen, ''].includes(statusDigest(plan))) return { plan, uploads, stage: 'stale' }
  const count = { done: 0, total: plan.rows.length }
  progress.set(admin.id, count)
  try {
    return { plan: await applyImport(app, admin, plan, () => count.done++), uploads, stage: 'written' }
  } finally {
    progress.delete(admin.id)
  }
}

/** One PDF or image for the sheet of the same `batch`. What is wrong with it is told with the sheet's errors. */
async function receiveDropped(c: AdminContext): Promise<Response> {
  const { path = '', stamp = '', size } = c.req.query()
  const [batch, slot] = [batchOf(c), slots.find((each) => each === c.req.query('slot'))]
  requirePermission(c.var.admin, 'files.edit')
  if (!batch || !slot || !path)
    throw new Refusal([problem(batch ? (slot ? 'path' : 'slot') : 'batch', 'REQUIRED', {})])
  const maxBytes = maxBytesFor(slot)
  await receiveFile<void>(c, {
    maxBytes,
    findOwner: async () => {},
    store(result, localFile) {
      refuseUnlessReceived(result, Refusal.of('TOO_LARGE', { limitBytes: maxBytes }))
      return keepDropped(batch, { path, slot, stamp, sizeBytes: Number(size) }, localFile)
    },
  })
  return c.body(null, 204)
}

export const importRoutes = new Hono<AdminEnv>()
  .get('/import', (c) => c.html(screen(c, '')))
  .get('/import/progress', (c) => c.json(progress.get(c.var.admin.id) ?? { done: 0, total: 0 }))
  .post('/import/uploads', receiveDropped)
  .post('/import', async (c) => {
    const sheet = await receiveSheet(c)
    const outcome = await takeTurn(() => importSheet(c, sheet))
    const answers = {
      json: () => importJson(c.var.lang, outcome),
      fragment: () => importReport(c, outcome),
      page: async () => screen(c, await importReport(c, outcome)),
    }
    return respond(c, answers, outcome.plan.problems.length > 0 ? 422 : 200)
  })
