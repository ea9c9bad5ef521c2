import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'
import * as v from 'valibot'
import { parseDatabaseUrl } from '../db/mssql/address.ts'
import { withEscapedLogin } from '../domain/text/url-login.ts'
import { rsaKeyIn } from '../services/mail/dkim-key.ts'
import { senderHeader } from '../services/mail/sender.ts'
import { webhookPrefixes } from '../services/settings.ts'

function whole(min: number, max: number): v.GenericSchema<string, number> {
  const message = `must be a whole number from ${min} to ${max}`
  return v.pipe(
    v.string(),
    v.check((text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max, message),
    v.transform(Number),
  )
}

function url(...protocols: string[]): v.GenericSchema<string, string> {
  const starts = protocols.map((name) => `${name}://`)
  const startsWell = (text: string): boolean => starts.some((start) => text.toLowerCase().startsWith(start))
  return v.pipe(
    v.string(),
    v.check(startsWell, `must be a URL that starts with ${starts.join(' or ')}`),
    v.check(
      (text) => !startsWell(text) || (URL.canParse(text) && new URL(text).hostname !== ''),
      'is not a valid URL: check its host and port, and in a password write / as %2F, ? as %3F and # as %23',
    ),
  )
}

function listOf(item: v.GenericSchema<string, string>): v.GenericSchema<string, string[]> {
  return v.pipe(
    v.string(),
    v.transform((text) => text.split(/[\s,"]+/).filter(Boolean)),
    v.array(item),
  )
}

const addressOrRange = v.pipe(
  v.string(),
  v.check(
    (text) => isIP(text.split('/')[0] ?? '') > 0 && (!text.includes('/') || ipaddr.isValidCIDR(text)),
    'must hold addresses or ranges, as in 10.0.0.5, 192.168.0.0/16',
  ),
)

function checkDatabaseUrl({ dataset, addIssue }: v.RawCheckContext<string>): void {
  try {
    parseDatabaseUrl(String(dataset.value))
  } catch (error) {
    addIssue({ message: (error as Error).message.replace(/^DATABASE_URL |\.$/g, '') })
  }
}

const flag = v.pipe(
  v.string(),
  v.toLowerCase(),
  v.picklist(['1', 'true', 'yes', 'on', '0', 'false', 'no', 'off'], 'must be true or false'),
  v.transform((text) => ['1', 'true', 'yes', 'on'].includes(text)),
)
const web = url('http', 'https')
export const minSecretLength = 32
const secret = v.pipe(
  v.string(),
  v.minLength(minSecretLength, `must have at least ${minSecretLength} characters`),
)
/** A receiver may hand out a plain phrase. That is no base64, so its own bytes are the key. */
function standardSecret(text: string): string {
  const isEncoded =
    text.startsWith('whsec_') || /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{3}=|[A-Za-z\d+/]{2}==)?$/.test(text)
  const key = isEncoded ? Buffer.from(text.replace(/^whsec_/, ''), 'base64') : Buffer.from(text)
  return `whsec_${key.toString('base64')}`
}
const webhookSecret = v.pipe(
  v.string(),
  v.regex(/^(?!whsec_)|^whsec_[\w+/-]{2,}={0,2}$/, 'must have base64 after whsec_'),
  v.transform(standardSecret),
)
const origin = v.pipe(
  web,
  v.check(
    (text) => !URL.canParse(text) || new URL(text).href === `${new URL(text).origin}/`,
    'must have no path, as in https://files.example.com',
  ),
  v.transform((text) => new URL(text).origin),
)
const webhookUrls = Object.values(webhookPrefixes).map((prefix) => `${prefix}_URL` as const)
const webhookSecrets = Object.values(webhookPrefixes).map((prefix) => `${prefix}_SECRET` as const)
const logLevels = ['debug', 'info', 'warn', 'error', 'silent']
const anyCase = v.pipe(v.string(), v.toLowerCase())
const dnsName = v.pipe(
  v.string(),
  v.regex(/^[\w-]+(\.[\w-]+)*$/, 'must be a name as DNS has it, with no spaces or @'),
)
const optionalText = v.optional(v.string())

/** Every environment variable that the program reads, with its default. */
export const environmentSchema = v.object({
  NODE_ENV: v.optional(anyCase),
  HOST: v.optional(v.string(), '127.0.0.1'),
  PORT: v.optional(whole(0, 65_535), '3000'),
  PUBLIC_URL: v.optional(origin),
  ADMIN_URL: v.optional(origin),
  DATA_DIR: v.optional(v.string(), './data'),
  APP_SECRET: v.optional(secret),
  APP_SECRET_PREVIOUS: v.optional(secret),
  LOG_LEVEL: v.optional(
    v.pipe(anyCase, v.picklist(logLevels, `must be one of ${logLevels.join(', ')}`)),
    'info',
  ),
  TEST_MODE: v.optional(flag, 'false'),
  DATABASE_URL: v.optional(v.pipe(v.string(), v.rawCheck(checkDatabaseUrl))),
  DATABASE_POOL_SIZE: v.optional(whole(1, 200), '10'),
  SERVICE_TIMEOUT_MS: v.optional(whole(100, 300_000), '15000'),
  AZURE_STORAGE_CONNECTION_STRING: v.optional(
    v.pipe(
      v.string(),
      v.regex(
        /AccountKey=|^UseDevelopmentStorage=true/i,
        'must hold an AccountKey, which signs download links',
      ),
    ),
  ),
  AZURE_STORAGE_ACCOUNT_URL: v.optional(url('https')),
  AZURE_CLIENT_ID: optionalText,
  AZURE_STORAGE_CONTAINER: v.optional(
    v.pipe(
      v.string(),
      v.regex(
        /^(?=.{3,63}$)[a-z0-9]+(-[a-z0-9]+)*$/,
        'must be 3 to 63 lower-case letters, digits and hyphens',
      ),
    ),
    'founder-files',
  ),
  MALWARE_SCANNER: v.optional(v.pipe(anyCase, v.literal('defender', 'must be defender, or unset'))),
  SMTP_URL: v.optional(v.pipe(v.string(), v.transform(withEscapedLogin), url('smtp', 'smtps'))),
  SMTP_OAUTH_TOKEN_URL: v.optional(web),
  SMTP_OAUTH_CLIENT_ID: optionalText,
  SMTP_OAUTH_CLIENT_SECRET: optionalText,
  SMTP_OAUTH_REFRESH_TOKEN: optionalText,
  SMTP_OAUTH_SCOPE: optionalText,
  DKIM_SELECTOR: v.optional(dnsName),
  DKIM_DOMAIN: v.optional(dnsName),
  DKIM_PRIVATE_KEY: v.optional(
    v.pipe(
      v.string(),
      v.transform(rsaKeyIn),
      v.string('must be an RSA private key in PEM, with no passphrase'),
    ),
  ),
  MAIL_FROM: v.optional(
    v.pipe(
      v.string(),
      v.transform(senderHeader),
      v.string('must be one address, as in Founder Files <files@example.com>'),
    ),
  ),
  ...v.entriesFromList(webhookUrls, v.optional(web)),
  ...v.entriesFromList(webhookSecrets, v.optional(webhookSecret)),
  CLOUDFLARE_ZONE_ID: optionalText,
  CLOUDFLARE_API_TOKEN: optionalText,
  CLOUDFLARE_API_URL: v.optional(web, 'https://api.cloudflare.com/client/v4'),
  EDGE_SECRET: v.optional(secret),
  TRUSTED_PROXIES: v.optional(listOf(addressOrRange), ''),
  METRICS_TOKEN: optionalText,
  LEAD_CONFIRMATION: v.optional(
    v.pipe(anyCase, v.picklist(['optional', 'required'], 'must be optional or required')),
    'optional',
  ),
  LINK_SCAN_SITEMAPS: v.optional(listOf(web), ''),
  REQUIRE_SECOND_REVIEWER: v.optional(flag, 'false'),
  REQUIRE_TOTP: v.optional(flag, 'false'),
  OIDC_ISSUER: v.optional(web),
  OIDC_CLIENT_ID: optionalText,
  OIDC_CLIENT_SECRET: optionalText,
  OIDC_ONLY: v.optional(flag, 'false'),
  PAGE_CACHE_MB: v.optional(whole(0, 4096), '32'),
})

export type Environment = v.InferOutput<typeof environmentSchema>
export type Variable = keyof Environment
