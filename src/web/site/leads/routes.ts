import { Hono } from 'hono'
import { langs } from '../../../domain/lang.ts'
import { downloadPath } from '../../../domain/site/paths.ts'
import type { WebEnv } from '../../env.ts'
import { openEmailedLink, showWithdrawal, withdraw } from './emailed-links.ts'
import { showGate, submitGate } from './gate.ts'

export const downloadRoutes = new Hono<WebEnv>()

for (const lang of langs) {
  const path = downloadPath(lang, ':slug')
  downloadRoutes
    .get(path, showGate)
    .post(path, submitGate)
    .get(`${path}/emailed`, openEmailedLink)
    .get(`${path}/withdraw`, showWithdrawal)
    .post(`${path}/withdraw`, withdraw)
}
