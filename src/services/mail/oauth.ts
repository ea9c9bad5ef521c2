import { minute, second } from '../../domain/time.ts'
import type { SmtpOauth } from '../settings.ts'

/** A token is given up this long before its end, so that none runs out on the way. */
const margin = minute

export interface AccessTokens {
  current(): Promise<string>
  /** For a token that the mail server refused. */
  forget(): void
}

async function askForToken(oauth: SmtpOauth, timeoutMs: number): Promise<Record<string, unknown>> {
  const { tokenUrl, clientId, clientSecret, refreshToken, scope } = oauth
  const body = new URLSearchParams({
    grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
    client_id: clientId,
    client_secret: clientSecret,
    ...(refreshToken && { refresh_token: refreshToken }),
    ...(scope && { scope }),
  })
  const signal = AbortSignal.timeout(timeoutMs)
  const response = await fetch(tokenUrl, { method: 'POST', body, redirect: 'manual', signal }).catch(
    (error) => {
      throw new Error(`The OAuth token server did not answer: ${error.cause?.message || error.message}`)
    },
  )
  const answer = Object(await response.json().catch(() => null))
  if (response.ok && typeof answer.access_token === 'string') return answer
  const cause = [`HTTP ${response.status}`, answer.error, answer.error_description].filter(Boolean).join(', ')
  throw new Error(`The OAuth token server gave no token: ${cause.replace(/\s+/g, ' ')}`)
}

/** nodemailer has no client credentials, and keeps a token that Microsoft 365 has refused until it runs out. */
export function accessTokens(oauth: SmtpOauth, timeoutMs: number): AccessTokens {
  let { refreshToken } = oauth
  let kept: { token: string; until: number } | null = null
  let asking: Promise<string> | null = null

  async function renew(): Promise<string> {
    const answer = await askForToken({ ...oauth, refreshToken }, timeoutMs)
    if (refreshToken && typeof answer.refresh_token === 'string') refreshToken = answer.refresh_token
    const life = Number(answer.expires_in ?? 3600) * second
    kept = { token: String(answer.access_token), until: Date.now() + life - margin }
    return kept.token
  }

  return {
    async current() {
      if (kept && kept.until > Date.now()) return kept.token
      asking ??= renew().finally(() => {
        asking = null
      })
      return asking
    },
    forget() {
      kept = null
    },
  }
}
