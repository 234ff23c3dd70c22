import { crypto } from '../../system/on-demand.js'

export const DIGEST_LENGTH = 24

export function digest(...parts: (string | Uint8Array)[]): string {
  const [only] = parts
  if (only !== undefined && parts.length === 1)
    return crypto().hash('sha256', only, 'base64url').slice(0, DIGEST_LENGTH)
  const hash = crypto().createHash('sha256')
  for (const part of parts) hash.update(part)
  return hash.digest('base64url').slice(0, DIGEST_LENGTH)
}
