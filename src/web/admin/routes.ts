import { Hono } from 'hono'
import type { AdminEnv } from '../env.ts'
import { openApiRoutes } from '../openapi/routes.ts'
import { profileRoutes } from './accounts/profile.ts'
import { accountRoutes } from './accounts/routes.ts'
import { tokenRoutes } from './accounts/tokens.ts'
import { twoStepRoutes } from './accounts/two-step.ts'
import { auditRoutes } from './audit/routes.ts'
import { commentRoutes } from './comments/routes.ts'
import { dashboardRoutes } from './dashboard/routes.ts'
import { editorRoutes } from './files/editor/routes.ts'
import { listRoutes } from './files/list-routes.ts'
import { historyRoutes } from './history/routes.ts'
import { insightRoutes } from './leads/insights/routes.ts'
import { leadRoutes } from './leads/routes.ts'
import { linkRoutes } from './links/routes.ts'
import { outboxRoutes } from './outbox/routes.ts'
import { reviewRoutes } from './review/routes.ts'
import { exportRoutes } from './sheets/export-routes.ts'
import { importRoutes } from './sheets/import-routes.ts'
import { previewRoutes } from './site/preview.ts'
import { siteRoutes } from './site/routes.ts'
import { billingRoutes } from './sponsors/billing.ts'
import { sponsorRoutes } from './sponsors/routes.ts'
import { taxonomyRoutes } from './taxonomy/routes.ts'
import { uploadRoutes } from './uploads/routes.ts'
import { workflowRoutes } from './workflow/routes.ts'

/** Everything behind the sign-in. Paths are relative to `/admin`. */
export const adminRoutes = new Hono<AdminEnv>()
  .route('/', dashboardRoutes)
  .route('/', editorRoutes)
  .route('/', listRoutes)
  .route('/', importRoutes)
  .route('/', exportRoutes)
  .route('/', workflowRoutes)
  .route('/', historyRoutes)
  .route('/', reviewRoutes)
  .route('/', commentRoutes)
  .route('/', uploadRoutes)
  .route('/', previewRoutes)
  .route('/', leadRoutes)
  .route('/', insightRoutes)
  .route('/', billingRoutes)
  .route('/sponsors', sponsorRoutes)
  .route('/', taxonomyRoutes)
  .route('/site', siteRoutes)
  .route('/', outboxRoutes)
  .route('/', auditRoutes)
  .route('/', linkRoutes)
  .route('/', openApiRoutes)
  .route('/accounts', accountRoutes)
  .route('/tokens', tokenRoutes)
  .route('/profile', profileRoutes)
  .route('/profile/two-step', twoStepRoutes)
