import { Hono } from 'hono'
import { signedInOnly } from './guard.ts'
import { sameOrigin } from './origin.ts'
import { passwordLinkRoutes } from './password-links.ts'
import { type AccessEnv, sessions } from './session.ts'
import { type SeedSamples, setupRoutes } from './setup.ts'
import { signInRoutes } from './sign-in.ts'
import { browserLanguage } from './signed-out-page.ts'

/** Mount it before every other CP route: whatever comes after it is closed to the signed-out. */
export function accessRoutes({ seedSamples }: { seedSamples: SeedSamples }): Hono<AccessEnv> {
  return new Hono<AccessEnv>()
    .use(browserLanguage, sameOrigin, sessions)
    .route('/', signInRoutes)
    .route('/', passwordLinkRoutes)
    .route('/', setupRoutes(seedSamples))
    .use(signedInOnly)
}
