import type { Problem } from '../../../../domain/problems.ts'
import { editorSponsorWording } from '../../../../i18n/files/editor-sponsor.ts'
import { editorView, type Screen } from './screen.ts'
import { statusWarning } from './status-warning.ts'

export function isContractProblem({ code }: Problem): boolean {
  return code === 'SPONSOR_CONTRACT_EXPIRED' || code === 'SPONSOR_CONTRACT_NOT_STARTED'
}

/** The button that unlinks the sponsor and saves. It shows the status warning too, so one press is enough. */
export function unlinkOffer(screen: Screen): string {
  const warning = statusWarning(screen)
  return editorView(screen, 'unlink-offer', {
    words: editorSponsorWording[screen.ui.lang].unlink,
    warning,
    intent: `unlink:${warning?.intent ?? 'save'}`,
  })
}
