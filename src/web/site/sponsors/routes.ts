import { Hono } from 'hono'
import type { WebEnv } from '../../env.ts'
import { countView, viewCounterPath } from './visits.ts'

export const sponsorSiteRoutes = new Hono<WebEnv>().get(
  `${viewCounterPath}/:sponsorId/:fileId/:signature`,
  countView,
)
