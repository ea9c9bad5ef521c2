import { listingPath } from '../../domain/site/paths.ts'
import { layoutWording } from '../../i18n/admin/layout.ts'
import { renderWith } from '../../services/views.ts'
import { assetUrl } from '../assets.ts'
import type { AdminContext, AdminEnv, WebEnv } from '../env.ts'
import { publicHref } from '../hosts.ts'
import { menuFor, type Section } from './navigation.ts'
import { type Ui, uiFor } from './ui.ts'

/** A request's context, signed in or not. */
interface ViewContext {
  var: WebEnv['Variables'] & Partial<AdminEnv['Variables']>
}

export function uiOf(c: ViewContext): Ui {
  const { lang, admin, app } = c.var
  return uiFor(lang, admin ?? null, app.clock.now())
}

export type AdminData<Name extends string> = ViewRest<`admin/${Name}`, { ui: Ui }>

/** Renders `views/admin/{name}.eta`, with `it.ui` beside the data. */
export function adminView<Name extends ViewIn<'admin'>>(
  c: ViewContext,
  name: Name,
  data: AdminData<Name>,
): string {
  return renderWith(`admin/${name}` as const, { ui: uiOf(c) }, data)
}

interface Page {
  title: string
  /** HTML, which holds the page's `h1`. */
  body: string
}

function frame({ var: { lang, app } }: ViewContext, page: Page): AdminData<'layout/bare'> {
  return { ...page, assetUrl, t: layoutWording[lang], isTestMode: app.settings.testMode }
}

export function adminPage(c: Pick<AdminContext, 'var'>, page: Page & { section?: Section }): string {
  const { admin, lang } = c.var
  return adminView(c, 'layout/signed-in', {
    ...frame(c, page),
    admin,
    menu: menuFor(admin, lang, page.section),
    isProfile: page.section === 'profile',
    siteUrl: publicHref(c.var.app.settings, listingPath(lang)),
  })
}

/** A page with no menu: narrow for sign-in and the like, wide when the body has the class `sheet`. */
export function barePage(c: ViewContext, page: Page): string {
  return adminView(c, 'layout/bare', frame(c, page))
}
