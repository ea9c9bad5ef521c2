import { Hono } from 'hono'
import { closedToTokens, readOnlyToTokens } from './bearer.ts'
import { signedInOnly } from './guard.ts'
import { sameOrigin } from './origin.ts'
import { passwordLinkRoutes } from './password-links.ts'
import { type SessionEnv, sessions } from './session.ts'
import { type SeedSamples, setupRoutes } from './setup.ts'
import { signInRoutes } from './sign-in.ts'
import { signInLinkRoutes } from './sign-in-link.ts'
import { browserLanguage } from './signed-out-page.ts'
import { ssoRoutes } from './sso.ts'

/** Mount these before all other CP routes: every route after them requires a signed-in admin. */
export function signedOutRoutes({ seedSamples }: { seedSamples: SeedSamples }): Hono<SessionEnv> {
  return (
    new Hono<SessionEnv>()
      .use(browserLanguage, sameOrigin, sessions)
      .route('/', signInRoutes)
      .route('/login/sso', ssoRoutes)
      .route('/login/link', signInLinkRoutes)
      .route('/', passwordLinkRoutes)
      .route('/', setupRoutes(seedSamples))
      .use(signedInOnly)
      // Each of these could give a script a way in that outlasts its token. The mail folder holds password links.
      .use('/tokens/*', closedToTokens)
      .use('/mail/*', closedToTokens)
      .use('/profile/two-step/*', closedToTokens)
      .use('/profile/*', readOnlyToTokens)
      .use('/accounts/*', readOnlyToTokens)
  )
}
