const home = '/admin'
const base = 'http://this-site.invalid'

/** Only the path and query of a CP page are kept, so a crafted link cannot send someone elsewhere. */
export function returnPath(address: string | undefined): string {
  if (!address || !URL.canParse(address, base)) return home
  const { pathname, search } = new URL(address, base)
  const isPage = /^\/admin(\/|$)/.test(pathname) && !/^\/admin\/(login|logout)/.test(pathname)
  return isPage ? pathname + search : home
}

export function signInPath(returnTo: string | undefined): string {
  const next = returnPath(returnTo)
  return next === home ? '/admin/login' : `/admin/login?${new URLSearchParams({ next })}`
}
