import { Hono } from 'hono'
import { profileRoutes } from './profile.ts'
import type { AccessEnv } from './sign-in/session.ts'
import { teamRoutes } from './team.ts'
import { twoStepRoutes } from './two-step.ts'

export const accountRoutes = new Hono<AccessEnv>()
  .route('/accounts', teamRoutes)
  .route('/profile', profileRoutes)
  .route('/profile/two-step', twoStepRoutes)
