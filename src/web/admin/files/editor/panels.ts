import { keptVersions } from '../../../../db/uploads/uploads.ts'
import { isLang } from '../../../../domain/lang.ts'
import { anyFieldButton } from '../../comments/parts.ts'
import { historyTab } from '../../history/history-tab.ts'
import { leadsTab } from '../../leads/leads-tab.ts'
import { type LanguageFacts, languagePanel } from './language-panel.ts'
import { metadataPanel } from './metadata-panel.ts'
import { editorView, type Screen } from './screen.ts'
import { sponsorPanel } from './sponsor-panel.ts'
import { type FormTab, isFormTab } from './tabs.ts'

async function languageFacts({ c, file, stale }: Screen, tabs: readonly FormTab[]): Promise<LanguageFacts> {
  const { db } = c.var.app
  const hasPdf = tabs.some((tab) => isLang(tab) && file.langs[tab].pdf)
  const hasTranslation = tabs.some((tab) => isLang(tab) && tab !== 'en')
  return {
    versions: hasPdf ? await keptVersions(db, file.id) : [],
    stale: hasTranslation ? await stale() : new Map(),
  }
}

export async function formPanels(screen: Screen, tabs: readonly FormTab[]): Promise<string[]> {
  const facts = await languageFacts(screen, tabs)
  const contentOf = async (tab: FormTab): Promise<string> => {
    if (isLang(tab)) return languagePanel(screen, tab, facts)
    return tab === 'metadata' ? metadataPanel(screen) : sponsorPanel(screen)
  }
  const panel = async (tab: FormTab): Promise<string> =>
    editorView(screen, 'panel', {
      tab,
      isCurrent: tab === screen.tab,
      content: (await contentOf(tab)) + (screen.board ? anyFieldButton(screen.board, tab) : ''),
    })
  return Promise.all(tabs.map(panel))
}

/** The contents of the Leads or History tab, if one of them is open. */
export async function recordPanel({ c, file, tab }: Screen): Promise<string> {
  if (isFormTab(tab)) return ''
  return tab === 'leads' ? leadsTab(c, file) : historyTab(c, file)
}
