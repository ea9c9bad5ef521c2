import { can } from '../../../../domain/accounts/admin.ts'
import { contractState, sponsorName } from '../../../../domain/sponsors/sponsor.ts'
import { editorSponsorWording } from '../../../../i18n/files/editor-sponsor.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import { formatDate } from '../../../../i18n/format.ts'
import { sponsorWording } from '../../../../i18n/sponsors/sponsors.ts'
import { control } from './controls.ts'
import { shownValue } from './draft.ts'
import { editorView, type Screen } from './screen.ts'

export function sponsorPanel(screen: Screen): string {
  const { app, admin, lang } = screen.c.var
  const words = editorSponsorWording[lang]
  const { sponsors } = screen.facts
  const value = shownValue(screen.draft, 'sponsorId')
  const chosen = sponsors.find((sponsor) => sponsor.id === value)
  const now = app.clock.now()
  const options = sponsors.map((sponsor) => {
    const [name, state] = [sponsorName(sponsor, lang), contractState(sponsor, now)]
    return { value: sponsor.id, label: state === 'active' ? name : `${name} (${words.states[state]})` }
  })
  const label = fieldWording[lang].names.sponsorId
  const field = control(screen, 'sponsorId', { label, hint: words.hint }, { 'data-redraws-tab': true })
  return editorView(screen, 'sponsor', {
    words,
    field: { ...field, value, options: [{ value: '', label: words.none }, ...options] },
    chosen: chosen && {
      name: sponsorName(chosen, lang),
      tier: sponsorWording[lang].tiers[chosen.tier],
      state: words.states[contractState(chosen, now)],
      tone: contractState(chosen, now) === 'active' ? 'badge-success' : 'badge-danger',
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
