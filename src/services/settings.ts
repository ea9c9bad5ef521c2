export interface WebhookTarget {
  url: string
  secret: string
}

/** The operator's webhooks. Each is set by two variables, whose names add `_URL` and `_SECRET` to its prefix. */
export const webhookPrefixes = { crmWebhook: 'CRM_WEBHOOK', eventWebhook: 'EVENT_WEBHOOK' } as const
export type Webhooks = Record<keyof typeof webhookPrefixes, WebhookTarget | null>

export interface OidcSettings {
  issuer: string
  clientId: string
  clientSecret: string
  /** Passwords are off. */
  isOnly: boolean
}

export interface SmtpOauth {
  tokenUrl: string
  clientId: string
  clientSecret: string
  /** Without one, the client signs in as itself. */
  refreshToken: string | null
  scope: string | null
}

/** The validated environment. `src/cli/settings.ts` reads it. */
export interface Settings extends Webhooks {
  host: string
  port: number
  /** The site's origin, with no trailing slash. */
  publicUrl: string
  /** False when `PUBLIC_URL` is unset and `publicUrl` is made from the host and port. */
  hasPublicUrl: boolean
  /** The control panel's origin. It is `publicUrl` unless `ADMIN_URL` is set. */
  adminUrl: string
  dataDir: string
  isProduction: boolean
  testMode: boolean
  /** At least 32 characters. Each use derives a key of its own from it. */
  secret: string
  /** Earlier values of `secret`. They open links and sealed values, but no session. */
  previousSecrets: string[]
  logLevel: string
  databaseUrl: string | null
  databasePoolSize: number
  /** How long a request waits for the database, storage or mail before it gives up. */
  serviceTimeoutMs: number
  /** The user-assigned managed identity, for a `databaseUrl` that asks for an identity and names none. */
  azureClientId: string | null
  /** `accountUrl` opts in to the managed identity. */
  azure:
    | ({ container: string } & (
        | { connectionString: string }
        | { accountUrl: string; clientId: string | null }
      ))
    | null
  malwareScanner: 'defender' | null
  smtpUrl: string | null
  smtpOauth: SmtpOauth | null
  mailFrom: string
  dkim: { domainName: string; keySelector: string; privateKey: string } | null
  cloudflare: { apiUrl: string; zoneId: string; apiToken: string } | null
  /** Proves that a request came through the Worker. */
  edgeSecret: string | null
  /** Addresses and CIDR ranges whose `X-Forwarded-For` is believed. */
  trustedProxies: string[]
  /** Null turns `/metrics` off. */
  metricsToken: string | null
  /** Whether handoffs wait until the lead has confirmed their address. */
  requireConfirmation: boolean
  linkScanSitemaps: string[]
  /** The most pages in one sitemap. No variable sets it: only tests choose another. */
  sitemapPartSize: number
  requireSecondReviewer: boolean
  requireTotp: boolean
  oidc: OidcSettings | null
  /** Zero turns the page cache off. */
  pageCacheBytes: number
}

export type Secrets = Pick<Settings, 'secret' | 'previousSecrets'>
