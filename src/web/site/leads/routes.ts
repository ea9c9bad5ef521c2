import { Hono } from 'hono'
import { langs } from '../../../domain/lang.ts'
import { downloadPath, privacyPath } from '../../../domain/site/paths.ts'
import type { WebEnv } from '../../env.ts'
import { acceptCorrection } from './correction.ts'
import { emailedLinkRoutes } from './emailed-links.ts'
import { acceptForm, receivePost, showGate } from './gate.ts'
import { showPrivacyNotice } from './privacy.ts'

export const downloadRoutes = new Hono<WebEnv>().route('/', emailedLinkRoutes)

for (const lang of langs) {
  const path = downloadPath(lang, ':slug')
  downloadRoutes
    .get(privacyPath(lang), showPrivacyNotice)
    .get(path, showGate)
    .post(path, (c) => receivePost(c, acceptForm))
    .post(`${path}/correct`, (c) => receivePost(c, acceptCorrection))
}
