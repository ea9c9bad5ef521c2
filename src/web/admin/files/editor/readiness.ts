import { setTimeout } from 'node:timers/promises'
import { missingBlobs } from '../../../../actions/uploads/missing-blobs.ts'
import { fieldPath } from '../../../../domain/files/fields.ts'
import { isLang } from '../../../../domain/lang.ts'
import type { Problem } from '../../../../domain/problems.ts'
import { gateProblems } from '../../../../domain/workflow/gate.ts'
import { fieldLabel } from '../../../../i18n/files/fields.ts'
import { problemMessage } from '../../../../i18n/problems/word.ts'
import { Unavailable } from '../../../../services/failures.ts'
import { tabCount } from '../../comments/parts.ts'
import { fieldId } from '../../form-field.ts'
import { isUnsaved } from './read-draft.ts'
import { byFormRow, editorView, type Screen } from './screen.ts'
import { formTabs, isFormTab, recordTabs, type Tab, tabOf } from './tabs.ts'

const storagePatienceMs = 1500

/** Texts can be edited while storage is down or slow. Submit asks it again, and waits for the answer. */
export async function knownMissingBlobs({ c, file, facts }: Screen): Promise<string[]> {
  const answer = missingBlobs(c.var.app, file, facts.storedUrls).catch((error: unknown) => {
    if (error instanceof Unavailable) return []
    throw error
  })
  return Promise.race([answer, setTimeout(storagePatienceMs, [], { ref: false })])
}

function problemsOn(tab: Tab, problems: readonly Problem[]): Problem[] {
  return problems.filter(({ field }) => field && tabOf(field) === tab)
}

function tabList(screen: Screen, lacking: Problem[], staleKeys: string[]): string {
  const { file, t, url, edited, errors, board } = screen
  const tabs = [...formTabs, ...(isUnsaved(file) ? [] : recordTabs)].map((tab) => ({
    tab,
    href: `${isUnsaved(file) ? `${url}/new` : url}?tab=${tab}`,
    label: isLang(tab) ? tab.toUpperCase() : t.tabs[tab],
    language: isLang(tab) && t.tabs[tab],
    panel: isFormTab(tab) ? tab : 'record',
    isCurrent: tab === screen.tab,
    // Without a script all of the form is on one page.
    needsScript: isFormTab(tab) && tab !== 'metadata',
    isEdited: edited.some((field) => tabOf(field) === tab),
    isStale: staleKeys.some((key) => tabOf(key) === tab),
    comments: board && isFormTab(tab) ? tabCount(board, tab) : '',
    errors: problemsOn(tab, errors).length,
    lacking: problemsOn(tab, lacking).length,
  }))
  return editorView(screen, 'tabs', { tabs })
}

/** The translations that are marked as possibly out of date, by the names of their inputs. */
function staleFields({ facts, draft, edited }: Screen): string[] {
  const ids = draft.rows.map(({ id }) => id)
  return [...facts.stale.keys()]
    .filter((key) => !key.startsWith('learningPoints.') || ids.some((id) => key.includes(`.${id}.`)))
    .map((key) => fieldPath(key, ids.join()))
    .filter((name) => !edited.includes(name))
}

function checklist(screen: Screen, problems: Problem[]): string {
  const groups = formTabs.map((tab) => ({
    label: screen.t.tabs[tab],
    items: problemsOn(tab, problems).map((problem) => ({
      href: `#${fieldId(problem.field ?? '')}`,
      field: problem.field,
      message: problemMessage(screen.ui.lang, problem),
      isError: screen.errors.includes(problem),
    })),
  }))
  const count = groups.flatMap(({ items }) => items).length
  const stale = staleFields(screen).map((name) => ({
    href: `#${fieldId(name)}`,
    label: fieldLabel(screen.ui.lang, name),
  }))
  return editorView(screen, 'readiness', { groups, count, stale })
}

/** The tab list and the checklist, which both tell what the gate would say of the form as it stands. */
export function readiness(screen: Screen, missingUploadIds: string[]): { tabs: string; checklist: string } {
  const { app } = screen.c.var
  const { proposed, errors, draft } = screen
  const facts = {
    sponsor: screen.facts.sponsors.find(({ id }) => id === proposed.sponsorId) ?? null,
    missingUploadIds,
    now: app.clock.now(),
  }
  const lacking = byFormRow(draft, gateProblems(proposed, facts)).filter(
    ({ field }) => !errors.some((error) => error.field === field),
  )
  return {
    tabs: tabList(screen, lacking, [...screen.facts.stale.keys()]),
    checklist: checklist(screen, [...errors, ...lacking]),
  }
}
