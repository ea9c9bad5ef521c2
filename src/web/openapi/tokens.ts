import * as v from 'valibot'
import { tokenBody } from '../../actions/accounts/make-token.ts'
import type { Token } from '../../domain/accounts/token.ts'
import { about } from '../../domain/shape.ts'
import { role } from './accounts.ts'
import type { Subject } from './operation.ts'
import { id, listOf, named, objectOf, text, time, timeOrNull } from './schemas.ts'

const token = named(
  'Token',
  objectOf<Token>()({ id, name: text, role, createdAt: time, expiresAt: time, lastUsedAt: timeOrNull }),
)

export const tokens: Subject = {
  name: 'Tokens',
  description: 'A token lets a script act as you, with at most your present role.',
  role: 'editor',
  operations: {
    listTokens: {
      route: 'GET /admin/tokens',
      summary: 'List your tokens',
      needsSession: true,
      answers: { 200: listOf(token, {}) },
    },
    makeToken: {
      route: 'POST /admin/tokens',
      summary: 'Make a token',
      needsSession: true,
      body: v.object(tokenBody),
      answers: {
        201: v.object({ ...token.entries, token: about(text, 'The secret. It is shown only here.') }),
      },
    },
    revokeToken: {
      route: 'DELETE /admin/tokens/{id}',
      formRoute: 'POST /admin/tokens/{id}/revoke',
      summary: 'Revoke a token',
      needsSession: true,
      answers: { 200: token },
    },
  },
}
