import { Hono } from 'hono'
import { langs } from '../../../domain/lang.ts'
import { downloadPath } from '../../../domain/site/paths.ts'
import type { WebEnv } from '../../env.ts'
import { emailedLinkRoutes } from './emailed-links.ts'
import { showGate, submitGate } from './gate.ts'

export const downloadRoutes = new Hono<WebEnv>().route('/', emailedLinkRoutes)

for (const lang of langs) {
  const path = downloadPath(lang, ':slug')
  downloadRoutes.get(path, showGate).post(path, submitGate)
}
