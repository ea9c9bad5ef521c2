import sharp from 'sharp'
import { ok } from './given.js'

const link = (url, labelEn, labelAr = null, labelFr = null) => ({ url, labelEn, labelAr, labelFr })

/** Everything that the Site screen can set, apart from the logo. */
export const fullSite = {
  organisation: 'Example Ventures',
  organisationAr: 'مشاريع المثال',
  organisationFr: null,
  homeUrl: 'https://example.com/',
  accent: '#b3124f',
  headerLinks: [
    link('/articles', 'Articles', 'المقالات'),
    link('https://example.com/events', 'Events', null, 'Agenda'),
  ],
  footerLinks: [link('/terms', 'Terms of use', 'شروط الاستخدام', 'Conditions d’utilisation')],
  postalAddress: '12 Example Street\nCasablanca 20250, Morocco',
  privacyEmail: 'privacy@example.com',
  privacyUrl: '/privacy',
}

/** The most that a header and a footer must hold. */
export const crowdedSite = {
  ...fullSite,
  organisation:
    'The Middle East and North Africa Foundation for Entrepreneurship, Innovation and Small Business Growth',
  organisationAr:
    'مؤسسة الشرق الأوسط وشمال أفريقيا لريادة الأعمال والابتكار وتنمية المشاريع الصغيرة والمتوسطة',
  accent: '#ffd400',
  headerLinks: [
    link('/articles', 'Articles', 'المقالات'),
    link('/programmes', 'Programmes and grants', 'البرامج والمنح'),
    link('/events', 'Events', 'الفعاليات'),
    link('/investors', 'For investors', 'للمستثمرين'),
    link('/podcast', 'Podcast'),
    link('/about', 'About the foundation', 'عن المؤسسة'),
  ],
  footerLinks: [
    link('/terms', 'Terms of use', 'شروط الاستخدام'),
    link('/contact', 'Contact us', 'اتصل بنا'),
    link('/careers', 'Careers', 'الوظائف'),
    link('/press', 'Press and media', 'الصحافة والإعلام'),
    link('/accessibility', 'Accessibility statement', 'بيان إمكانية الوصول'),
    link('https://example.com/news', 'Newsletter'),
  ],
}

/** A PNG of these SVG shapes, on a transparent 800×400 picture. */
export function logoOf(shapes) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="400">${shapes}</svg>`
  return sharp(Buffer.from(svg)).png().toBuffer()
}

export const wideLogo = (fill = '#14213d') =>
  logoOf(
    `<g fill="${fill}"><circle cx="150" cy="200" r="50"/><rect x="230" y="175" width="420" height="50"/></g>`,
  )

/** Sets `fields` and a logo, and gives the settings. */
export async function setSite({ superAdmin }, fields = fullSite, logo = wideLogo()) {
  ok(await superAdmin.patch('/admin/site', fields))
  return ok(await superAdmin.upload('/admin/site/logo', await logo))
}
