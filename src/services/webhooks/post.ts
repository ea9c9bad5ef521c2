import type { LookupAddress } from 'node:dns'
import { lookup } from 'node:dns/promises'
import { request as httpRequest, type IncomingMessage, type RequestOptions } from 'node:http'
import { request as httpsRequest } from 'node:https'
import type { Instant } from '../../domain/time.ts'
import { Gone, PermanentFailure, Unavailable, Unconfirmed } from '../failures.ts'
import type { Settings, WebhookTarget } from '../settings.ts'
import { isPublicAddress } from './public-address.ts'

export interface WebhookMessage {
  /** The same on every attempt. */
  id: string
  type: string
  timestamp: Instant
  data: object
}

export interface Reach {
  timeoutMs: number
  /** Asked of every address that the host resolves to. */
  allows(address: string): boolean
}

/** The operator chose these addresses, and they may well be on the private network. */
export function postToOperator(
  settings: Settings,
  to: WebhookTarget,
  message: WebhookMessage,
): Promise<void> {
  return postWebhook(to, message, { timeoutMs: settings.serviceTimeoutMs, allows: () => true })
}

export function postToSponsor(settings: Settings, to: WebhookTarget, message: WebhookMessage): Promise<void> {
  const allows = (address: string): boolean => settings.testMode || isPublicAddress(address)
  return postWebhook(to, message, { timeoutMs: settings.serviceTimeoutMs, allows })
}

/** Posts a Standard Webhooks message. Only a 2xx is success, and no redirect is followed. */
export async function postWebhook(
  target: WebhookTarget,
  { id, ...message }: WebhookMessage,
  reach: Reach,
): Promise<void> {
  const { Webhook } = await import('standardwebhooks')
  const url = new URL(target.url)
  const addresses = await resolve(url, reach)
  const body = JSON.stringify(message)
  // Receivers compare this with their own clock, so it is real time even in test mode.
  const sentAt = new Date()
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'founder-files',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
    'webhook-signature': new Webhook(target.secret).sign(id, sentAt, body),
  }
  checkAnswer(
    target,
    await send(url, addresses, body, { headers, signal: AbortSignal.timeout(reach.timeoutMs) }),
  )
}

async function resolve(url: URL, reach: Reach): Promise<LookupAddress[]> {
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true }).catch((error) => {
    throw new Unavailable(`The name ${url.hostname} did not resolve (${error.code}).`)
  })
  if (addresses.every(({ address }) => reach.allows(address))) return addresses
  throw new PermanentFailure(`${url.hostname} is a private address, so nothing was sent.`)
}

function send(
  url: URL,
  addresses: LookupAddress[],
  body: string,
  options: RequestOptions,
): Promise<IncomingMessage> {
  // The connection goes to the addresses that were checked: a second look-up could answer differently.
  const pinned: RequestOptions & { autoSelectFamily: true } = {
    agent: false,
    autoSelectFamily: true,
    lookup: (_host, _options, answer) => answer(null, addresses),
  }
  return new Promise((resolveAnswer, reject) => {
    let hasLeft = false
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
      ...options,
      ...pinned,
      method: 'POST',
    })
    request.on('finish', () => {
      hasLeft = true
    })
    request.on('response', (answer) => resolveAnswer(answer.destroy()))
    request.on('error', (error: NodeJS.ErrnoException) => {
      const cause = error.name === 'AbortError' ? 'timed out' : (error.code ?? error.message)
      reject(new (hasLeft ? Unconfirmed : Unavailable)(`${url.host} did not answer (${cause}).`))
    })
    request.end(body)
  })
}

function checkAnswer(target: WebhookTarget, { statusCode = 0, headers }: IncomingMessage): void {
  if (statusCode >= 200 && statusCode < 300) return
  if (statusCode === 410) throw new Gone(target.url)
  const note = statusCode >= 300 && statusCode < 400 ? ' Redirects are not followed.' : ''
  const asked = headers['retry-after'] ?? ''
  const retryAfterMs =
    (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || undefined
  throw new Unavailable(`The receiver answered ${statusCode}.${note}`, { retryAfterMs })
}
