import type { MiddlewareHandler } from 'hono'
import { isAdminPath } from '../domain/site/paths.ts'
import type { Settings } from '../services/settings.ts'
import { foreignOrigin } from './admin/accounts/sign-in/origin.ts'
import type { WebContext, WebEnv } from './env.ts'

type Origins = Pick<Settings, 'publicUrl' | 'adminUrl'>

/** Whether the control panel has a host of its own. The public host may then belong to another site. */
export function hasAdminHost({ publicUrl, adminUrl }: Origins): boolean {
  return adminUrl !== publicUrl && new URL(adminUrl).host !== new URL(publicUrl).host
}

/** For a link from the control panel to a public page. */
export function publicHref({ publicUrl, adminUrl }: Origins, path: string): string {
  return adminUrl === publicUrl ? path : publicUrl + path
}

function isHostOf(origin: string, host: string): boolean {
  const named = `${new URL(origin).protocol}//${host.trim()}`
  return URL.canParse(named) && new URL(named).origin === origin
}

/** The Worker names the visitor's host in `X-Visitor-Host`, and most other proxies in `X-Forwarded-Host`. */
function hostsOf(c: WebContext): string[] {
  return [c.req.header('X-Visitor-Host'), c.req.header('X-Forwarded-Host'), c.req.header('Host')].flatMap(
    (value) => value?.split(',') ?? [],
  )
}

/** A header can close the control panel but never open it, so none of them has to be trusted. */
function isOnPublicHost(c: WebContext): boolean {
  const { publicUrl, adminUrl } = c.var.app.settings
  const isFromWorker = c.req.header('X-Edge-Secret') !== undefined
  if (isFromWorker && !isHostOf(adminUrl, c.req.header('X-Visitor-Host') ?? '')) return true
  return hostsOf(c).some((host) => isHostOf(publicUrl, host))
}

/** Whether the control panel answers this request. */
export function isForAdmin(c: WebContext): boolean {
  return isAdminPath(c.req.path) && !(hasAdminHost(c.var.app.settings) && isOnPublicHost(c))
}

/** Keeps the control panel on its own host. Links to it in older emails lead to the public one. */
export const adminHostOnly: MiddlewareHandler<WebEnv> = async (c, next) => {
  if (isForAdmin(c)) return next()
  const { adminUrl } = c.var.app.settings
  if (c.req.method !== 'GET' && c.req.method !== 'HEAD') throw foreignOrigin(adminUrl)
  const { pathname, search } = new URL(c.req.url)
  return c.redirect(adminUrl + pathname + search)
}

/** The root of the control panel's host leads to the control panel, and not to the listing. */
export const adminHostRoot: MiddlewareHandler<WebEnv> = async (c, next) => {
  const { adminUrl } = c.var.app.settings
  const isOnAdminHost = !isOnPublicHost(c) && hostsOf(c).some((host) => isHostOf(adminUrl, host))
  return isOnAdminHost ? c.redirect('/admin') : next()
}
