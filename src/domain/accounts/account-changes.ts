/** The changes to how a person signs in, each of which they are told of by email. */
export type AccountChange =
  | 'password'
  | 'two-step-on'
  | 'two-step-off'
  | 'recovery-codes'
  | 'linked'
  | 'unlinked'
  | 'sign-in-link'
  | 'token-made'
