import { Hono } from 'hono'
import { langPrefixes } from '../../../domain/site/paths.ts'
import type { WebEnv } from '../../env.ts'
import { openEmailedLink, showWithdrawal, withdraw } from './emailed-links.ts'
import { showGate, submitGate } from './gate.ts'

export const downloadRoutes = new Hono<WebEnv>()

for (const prefix of Object.values(langPrefixes)) {
  const path = `${prefix}/founder-files/:slug/download`
  downloadRoutes
    .get(path, showGate)
    .post(path, submitGate)
    .get(`${path}/emailed`, openEmailedLink)
    .get(`${path}/withdraw`, showWithdrawal)
    .post(`${path}/withdraw`, withdraw)
}
