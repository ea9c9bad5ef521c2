import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import * as v from 'valibot'
import { senderAddress } from '../services/mail/sender.ts'
import { type Settings, type Webhooks, webhookPrefixes } from '../services/settings.ts'
import { CommandError } from './command.ts'
import { type Environment, environmentSchema, minSecretLength, type Variable } from './environment.ts'
import { storedOrTemporarySecret, storedSecret } from './stored-secret.ts'

const neededInProduction: Variable[] = ['APP_SECRET', 'PUBLIC_URL', 'SMTP_URL']
const neededOverHttps: Variable[] = ['OIDC_ISSUER', 'SMTP_OAUTH_TOKEN_URL']
const neededWith: [Variable, Variable][] = [
  ...Object.values(webhookPrefixes).map((each): [Variable, Variable] => [`${each}_URL`, `${each}_SECRET`]),
  ['ADMIN_URL', 'PUBLIC_URL'],
  ['CLOUDFLARE_ZONE_ID', 'CLOUDFLARE_API_TOKEN'],
  ['CLOUDFLARE_API_TOKEN', 'CLOUDFLARE_ZONE_ID'],
  ['OIDC_ISSUER', 'OIDC_CLIENT_ID'],
  ['OIDC_ISSUER', 'OIDC_CLIENT_SECRET'],
  ['OIDC_CLIENT_ID', 'OIDC_ISSUER'],
  ['OIDC_ONLY', 'OIDC_ISSUER'],
  ['SMTP_OAUTH_TOKEN_URL', 'SMTP_URL'],
  ['SMTP_OAUTH_TOKEN_URL', 'SMTP_OAUTH_CLIENT_ID'],
  ['SMTP_OAUTH_TOKEN_URL', 'SMTP_OAUTH_CLIENT_SECRET'],
  ['SMTP_OAUTH_CLIENT_ID', 'SMTP_OAUTH_TOKEN_URL'],
  ['SMTP_OAUTH_REFRESH_TOKEN', 'SMTP_OAUTH_TOKEN_URL'],
  ['DKIM_SELECTOR', 'DKIM_PRIVATE_KEY'],
  ['DKIM_PRIVATE_KEY', 'DKIM_SELECTOR'],
  ['DKIM_DOMAIN', 'DKIM_PRIVATE_KEY'],
]

function combinationFaults(env: Partial<Record<Variable, unknown>>): string[] {
  const isProduction = env.NODE_ENV === 'production'
  const azureWays = [env.AZURE_STORAGE_CONNECTION_STRING, env.AZURE_STORAGE_ACCOUNT_URL].filter(
    Boolean,
  ).length
  return [
    ...neededInProduction.map(
      (name) => isProduction && !env[name] && `${name} must be set when NODE_ENV is production`,
    ),
    ...neededWith.map(([given, name]) => env[given] && !env[name] && `${name} must be set when ${given} is`),
    isProduction && env.TEST_MODE === true && 'TEST_MODE cannot be on when NODE_ENV is production',
    ...neededOverHttps.map(
      (name) =>
        /^http:/i.test(String(env[name])) &&
        env.TEST_MODE !== true &&
        `${name} must start with https://, except in test mode`,
    ),
    azureWays > 1 && 'AZURE_STORAGE_CONNECTION_STRING and AZURE_STORAGE_ACCOUNT_URL cannot both be set',
    env.MALWARE_SCANNER && azureWays === 0 && 'MALWARE_SCANNER needs Azure storage',
  ].filter((fault) => typeof fault === 'string')
}

function unquoted(value: string): string {
  return /^(?:".*"|'.*'|“.*”|‘.*’)$/s.test(value) ? value.slice(1, -1).trim() : value
}

/** A secret may itself hold commas or quotes, so each way of reading the list is tried. */
function previousSecrets(list = ''): string[] {
  const readings = [list, unquoted(list)].flatMap((text) => {
    const parts = text.split(',')
    return parts.flatMap((_, from) =>
      parts.map((_, to) =>
        parts
          .slice(from, to + 1)
          .join(',')
          .trim(),
      ),
    )
  })
  return [...new Set(readings)].filter((secret) => secret.length >= minSecretLength)
}

/** Docker's `--env-file`, Windows' `set` and hosting portals leave a value's outer quotes on. */
function tidy(name: string, raw: string): string {
  const value = raw.trim()
  const inner = unquoted(value)
  // An installation may have run with the quotes. Another secret or another folder would cut it off from its data.
  const isInUse = name.startsWith('APP_SECRET') || (name === 'DATA_DIR' && existsSync(value))
  return inner && isInUse ? value : inner
}

/** Names every faulty variable at once, and never a value, which may be a secret. */
function parse(variables: NodeJS.ProcessEnv): Environment {
  const given = Object.entries(variables)
    .map(([name, value]) => [name, tidy(name, value ?? '')])
    .filter(([, value]) => value)
  const result = v.safeParse(environmentSchema, Object.fromEntries(given))
  const faults = [
    ...(result.issues ?? []).map((issue) => `${issue.path?.[0].key} ${issue.message}`),
    ...combinationFaults(result.output as Environment),
  ]
  if (result.success && faults.length === 0) return result.output
  throw new CommandError(['The settings are not valid:', ...faults.map((fault) => `  ${fault}`)].join('\n'))
}

function webhooks(env: Environment): Webhooks {
  const targets = Object.entries(webhookPrefixes).map(([name, prefix]) => {
    const [url, secret] = [env[`${prefix}_URL`], env[`${prefix}_SECRET`]]
    return [name, url && secret ? { url, secret } : null]
  })
  return Object.fromEntries(targets)
}

function azure(env: Environment): Settings['azure'] {
  const { AZURE_STORAGE_CONTAINER: container, AZURE_STORAGE_ACCOUNT_URL: accountUrl } = env
  if (accountUrl) return { container, accountUrl, clientId: env.AZURE_CLIENT_ID ?? null }
  const connectionString = env.AZURE_STORAGE_CONNECTION_STRING
  return connectionString ? { container, connectionString } : null
}

function oidc(env: Environment): Settings['oidc'] {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = env
  return issuer && clientId && clientSecret ? { issuer, clientId, clientSecret, isOnly: env.OIDC_ONLY } : null
}

function mail(env: Environment): Pick<Settings, 'smtpUrl' | 'smtpOauth' | 'mailFrom' | 'dkim'> {
  const mailFrom =
    env.MAIL_FROM ?? `Founder Files <no-reply@${new URL(env.PUBLIC_URL ?? 'http://localhost').hostname}>`
  const {
    SMTP_OAUTH_TOKEN_URL: tokenUrl,
    SMTP_OAUTH_CLIENT_ID: clientId,
    SMTP_OAUTH_CLIENT_SECRET: clientSecret,
    SMTP_OAUTH_REFRESH_TOKEN: refreshToken = null,
    SMTP_OAUTH_SCOPE: scope = refreshToken ? null : 'https://outlook.office365.com/.default',
    DKIM_SELECTOR: keySelector,
    DKIM_PRIVATE_KEY: privateKey,
    DKIM_DOMAIN: domainName = senderAddress(mailFrom).replace(/.*@/, ''),
  } = env
  return {
    smtpUrl: env.SMTP_URL ?? null,
    smtpOauth:
      tokenUrl && clientId && clientSecret ? { tokenUrl, clientId, clientSecret, refreshToken, scope } : null,
    mailFrom,
    dkim: keySelector && privateKey ? { domainName, keySelector, privateKey } : null,
  }
}

function localUrl(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`
}

export function readSettings(variables: NodeJS.ProcessEnv, secretIn = storedSecret): Settings {
  const env = parse(variables)
  const dataDir = resolve(env.DATA_DIR)
  const { CLOUDFLARE_API_URL: apiUrl, CLOUDFLARE_ZONE_ID: zoneId, CLOUDFLARE_API_TOKEN: apiToken } = env
  const publicUrl = env.PUBLIC_URL ?? localUrl(env.HOST, env.PORT)
  return {
    host: env.HOST,
    port: env.PORT,
    publicUrl,
    hasPublicUrl: env.PUBLIC_URL !== undefined,
    adminUrl: env.ADMIN_URL ?? publicUrl,
    dataDir,
    isProduction: env.NODE_ENV === 'production',
    testMode: env.TEST_MODE,
    secret: env.APP_SECRET ?? secretIn(dataDir),
    previousSecrets: previousSecrets(env.APP_SECRET_PREVIOUS),
    logLevel: env.LOG_LEVEL,
    databaseUrl: env.DATABASE_URL ?? null,
    databasePoolSize: env.DATABASE_POOL_SIZE,
    serviceTimeoutMs: env.SERVICE_TIMEOUT_MS,
    azureClientId: env.AZURE_CLIENT_ID ?? null,
    azure: azure(env),
    malwareScanner: env.MALWARE_SCANNER ?? null,
    ...mail(env),
    ...webhooks(env),
    cloudflare: zoneId && apiToken ? { apiUrl, zoneId, apiToken } : null,
    edgeSecret: env.EDGE_SECRET ?? null,
    trustedProxies: env.TRUSTED_PROXIES,
    metricsToken: env.METRICS_TOKEN ?? null,
    requireConfirmation: env.LEAD_CONFIRMATION === 'required',
    linkScanSitemaps: env.LINK_SCAN_SITEMAPS,
    // With the longest slugs this is about 5 MB. The link scanner reads up to 10.
    sitemapPartSize: 1000,
    requireSecondReviewer: env.REQUIRE_SECOND_REVIEWER,
    requireTotp: env.REQUIRE_TOTP,
    oidc: oidc(env),
    pageCacheBytes: env.PAGE_CACHE_MB * 1_000_000,
  }
}

/** Like `readSettings`, but it writes no secret into a DATA_DIR that may be mistyped. */
export function peekSettings(variables: NodeJS.ProcessEnv): Settings {
  return readSettings(variables, storedOrTemporarySecret)
}
