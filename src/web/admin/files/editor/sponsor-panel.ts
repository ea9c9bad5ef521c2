import { listSponsors } from '../../../../db/sponsors/sponsors.ts'
import { can } from '../../../../domain/accounts/admin.ts'
import { contractState, type Sponsor, sponsorName } from '../../../../domain/sponsors/sponsor.ts'
import { editorSponsorWording } from '../../../../i18n/files/editor-sponsor.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import { formatDate } from '../../../../i18n/format.ts'
import { sponsorWording } from '../../../../i18n/sponsors/sponsors.ts'
import { control } from './controls.ts'
import { shownValue } from './draft.ts'
import { editorView, type Screen } from './screen.ts'

export async function sponsorPanel(screen: Screen): Promise<string> {
  const { app, admin, lang } = screen.c.var
  const words = editorSponsorWording[lang]
  const sponsors = await listSponsors(app.db)
  const value = shownValue(screen.draft, 'sponsorId')
  const chosen = sponsors.find((sponsor) => sponsor.id === value)
  const nameOf = (sponsor: Sponsor): string => sponsorName(sponsor, lang)
  const stateOf = (sponsor: Sponsor): ReturnType<typeof contractState> =>
    contractState(sponsor, app.clock.now())
  const options = sponsors.map((sponsor) => ({
    value: sponsor.id,
    label:
      stateOf(sponsor) === 'active'
        ? nameOf(sponsor)
        : `${nameOf(sponsor)} (${words.states[stateOf(sponsor)]})`,
  }))
  return editorView(screen, 'sponsor', {
    words,
    field: {
      ...control(
        screen,
        'sponsorId',
        { label: fieldWording[lang].names.sponsorId, hint: words.hint },
        { 'data-redraws-tab': true },
      ),
      value,
      options: [{ value: '', label: words.none }, ...options],
    },
    chosen: chosen && {
      name: nameOf(chosen),
      tier: sponsorWording[lang].tiers[chosen.tier],
      state: words.states[stateOf(chosen)],
      tone: stateOf(chosen) === 'active' ? 'badge-success' : 'badge-danger',
      description:
        { en: null, ar: chosen.shortDescriptionAr, fr: chosen.shortDescriptionFr }[lang] ??
        chosen.shortDescription,
      // A contract's days are UTC days, whatever the admin's zone.
      period: words.period(formatDate(lang, chosen.contractStart), formatDate(lang, chosen.contractEnd)),
      websiteUrl: chosen.websiteUrl,
    },
    isChanging: screen.edited.includes('sponsorId') && screen.file.sponsorId !== null,
    canManage: can(admin, 'sponsors.manage'),
  })
}
