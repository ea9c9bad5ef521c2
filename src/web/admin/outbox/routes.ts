import { Hono } from 'hono'
import type { AdminEnv } from '../../env.ts'
import { showDeliveries } from './deliveries-page.ts'
import {
  giveUp,
  giveUpSelected,
  retry,
  retrySelected,
  showGiveUp,
  showGiveUpSelected,
} from './delivery-actions.ts'
import { showAttachment, showMail, showMailFolder } from './mail-folder.ts'

export const outboxRoutes = new Hono<AdminEnv>()
  .get('/deliveries', showDeliveries)
  .post('/deliveries/retry', retrySelected)
  .get('/deliveries/give-up', showGiveUpSelected)
  .post('/deliveries/give-up', giveUpSelected)
  .post('/deliveries/:id/retry', retry)
  .get('/deliveries/:id/give-up', showGiveUp)
  .post('/deliveries/:id/give-up', giveUp)
  .get('/mail', showMailFolder)
  .get('/mail/:key', showMail)
  .get('/mail/:key/attachments/:index', showAttachment)
