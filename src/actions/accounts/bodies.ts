import * as v from 'valibot'
import { about, flag, idSchema } from '../../domain/shape.ts'
import { email } from '../read-fields.ts'

const password = v.pipe(v.string(), v.metadata({ format: 'password' }))
const repeatPassword = about(v.optional(password), 'If it is sent, it must be the same.')

export const codeBody = { code: about(v.string(), 'From the authenticator, or a recovery code.') }
const codeIfOn = about(
  v.optional(v.string()),
  'Needed if two-step sign-in is on. It may also follow at `/admin/login/code`.',
)

export const signInBody = { email: v.string(), password, code: codeIfOn }
export const forgotBody = { email }
export const newPasswordBody = { newPassword: password, repeatPassword }
export const linkedPasswordBody = { ...newPasswordBody, code: codeIfOn }
export const firstPasswordBody = {
  password: about(v.optional(password), 'Needed unless passwords are off.'),
  repeatPassword,
}
export const samplesBody = { samples: about(flag, 'Adds sample content, if there are no files.') }
export const confirmationBody = {
  currentPassword: about(v.optional(password), 'Needed unless you have just proved who you are.'),
}
export const endSessionsBody = {
  ...confirmationBody,
  id: about(v.nullish(idSchema), 'The session to end. The default is all the others.'),
}
