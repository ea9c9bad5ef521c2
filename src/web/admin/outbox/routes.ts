import { Hono } from 'hono'
import type { AdminEnv } from '../../env.ts'
import { showsLeads } from '../../ledger-gate.ts'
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
  .get('/deliveries', showsLeads, showDeliveries)
  .post('/deliveries/retry', showsLeads, retrySelected)
  .get('/deliveries/give-up', showsLeads, showGiveUpSelected)
  .post('/deliveries/give-up', showsLeads, giveUpSelected)
  .post('/deliveries/:id/retry', showsLeads, retry)
  .get('/deliveries/:id/give-up', showsLeads, showGiveUp)
  .post('/deliveries/:id/give-up', showsLeads, giveUp)
  .get('/mail', showsLeads, showMailFolder)
  .get('/mail/:key', showsLeads, showMail)
  .get('/mail/:key/attachments/:index', showsLeads, showAttachment)
