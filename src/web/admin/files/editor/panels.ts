import { isLang } from '../../../../domain/lang.ts'
import { anyFieldButton } from '../../comments/parts.ts'
import { historyTab } from '../../history/history-tab.ts'
import { leadsTab } from '../../leads/leads-tab.ts'
import { languagePanel } from './language-panel.ts'
import { metadataPanel } from './metadata-panel.ts'
import { editorView, type Screen } from './screen.ts'
import { sponsorPanel } from './sponsor-panel.ts'
import { type FormTab, isFormTab } from './tabs.ts'

function contentOf(screen: Screen, tab: FormTab): string {
  if (isLang(tab)) return languagePanel(screen, tab)
  return tab === 'metadata' ? metadataPanel(screen) : sponsorPanel(screen)
}

export function formPanels(screen: Screen, tabs: readonly FormTab[]): string[] {
  return tabs.map((tab) =>
    editorView(screen, 'panel', {
      tab,
      isCurrent: tab === screen.tab,
      content: contentOf(screen, tab) + (screen.board ? anyFieldButton(screen.board, tab) : ''),
    }),
  )
}

/** The contents of the Leads or History tab, if one of them is open. */
export async function recordPanel({ c, file, tab }: Pick<Screen, 'c' | 'file' | 'tab'>): Promise<string> {
  if (isFormTab(tab)) return ''
  return tab === 'leads' ? leadsTab(c, file) : historyTab(c, file)
}
