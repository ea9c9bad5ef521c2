import type { SiteSettings } from './settings.ts'

const controllerFields = ['organisation', 'postalAddress', 'privacyEmail'] as const

/** The Site settings that people must be told and that are still blank. Empty once the controller is set. */
export function missingControllerFields(site: SiteSettings): (typeof controllerFields)[number][] {
  // The platform's own notice gives the contact details, but the form still has to name the controller.
  const needed = site.privacyUrl ? (['organisation'] as const) : controllerFields
  return needed.filter((field) => !site[field])
}
