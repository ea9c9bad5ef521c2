import * as v from 'valibot'
import { siteBody } from '../../actions/site/site-fields.ts'
import { about } from '../../domain/shape.ts'
import type { Shades, SiteLink, SiteSettings } from '../../domain/site/settings.ts'
import type { Subject } from './operation.ts'
import { filePart, named, objectOf, text, textOrNull } from './schemas.ts'
import { anImage } from './uploads.ts'

const shades = named('Shades', objectOf<Shades>()({ accent: text, hover: text, soft: text, onAccent: text }))
const link = named(
  'SiteLink',
  objectOf<SiteLink>()({ url: text, labelEn: text, labelAr: textOrNull, labelFr: textOrNull }),
)

const settings = named(
  'Site',
  objectOf<Omit<SiteSettings, 'logo'> & { logoUrl: string | null }>()({
    organisation: textOrNull,
    organisationAr: textOrNull,
    organisationFr: textOrNull,
    homeUrl: textOrNull,
    accent: textOrNull,
    palette: about(
      v.nullable(v.object({ light: shades, dark: shades })),
      'The readable shades of the accent, which pages use.',
    ),
    logoUrl: textOrNull,
    headerLinks: v.array(link),
    footerLinks: v.array(link),
    postalAddress: textOrNull,
    privacyEmail: textOrNull,
    privacyUrl: textOrNull,
  }),
)
const answers = { 200: settings }

export const site: Subject = {
  name: 'Site',
  description: 'What the Site screen sets: the name, logo, colour, links and privacy contact.',
  role: 'super-admin',
  operations: {
    getSite: { route: 'GET /admin/site', summary: 'Read the site’s settings', answers },
    saveSite: {
      route: 'PATCH /admin/site',
      formRoute: 'POST /admin/site',
      summary: 'Change the site’s settings',
      details: 'A key that is left out keeps its value, and `null` or `""` clears it.',
      body: named('SiteChanges', v.object(siteBody)),
      answers,
    },
    uploadSiteLogo: {
      route: 'POST /admin/site/logo',
      summary: 'Upload the site’s logo',
      details:
        'The logo and the accent’s stylesheet are public, under `/founder-files/-/site/`, and browsers may keep them for a year. The address of an earlier logo redirects to the present one.',
      upload: { file: filePart(anImage) },
      answers,
    },
    removeSiteLogo: { route: 'POST /admin/site/logo/remove', summary: 'Remove the site’s logo', answers },
  },
}
