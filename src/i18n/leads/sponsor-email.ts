/** In English alone: a sponsor's record holds no language. */
export const sponsorLeadWording = {
  handoff: {
    subject: (title: string) => `New lead: ${title}`,
    heading: 'A reader agreed to hear from you',
    text: 'This reader downloaded a file that you sponsor, and agreed to share these details with you.',
    keepId:
      'Keep the lead’s id with their details. If they withdraw consent or ask to be erased, we will name them by it alone.',
  },
  withdrawal: {
    subject: 'A lead has withdrawn consent',
    text: 'A lead that we sent you has withdrawn consent. Please stop contacting them.',
  },
  erasure: {
    subject: 'A lead must be erased',
    text: 'A lead that we sent you has asked to be erased. Please delete all that you hold about them.',
  },
  labels: { id: 'Lead id', email: 'Email', role: 'Role', country: 'Country', file: 'File' },
}
