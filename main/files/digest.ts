import { hash } from 'node:crypto'

/** 128 bits, which tell two versions of anything apart. */
const DIGEST_CHARACTERS = 22

export const digestOfBytes = (content: string | Uint8Array): string =>
  hash('sha256', content, 'base64url').slice(0, DIGEST_CHARACTERS)

/** For what JSON can hold. */
export const digestOf = (...values: unknown[]): string => digestOfBytes(JSON.stringify(values))
