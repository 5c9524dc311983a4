import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** Gives a function that saves bytes to a new file, in a folder that goes when the tests end. */
export function useScratchFiles(): (bytes: Uint8Array, extension?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'madi-audio-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  let count = 0
  return (bytes, extension = '') => {
    const path = join(folder, `${count++}${extension}`)
    writeFileSync(path, bytes)
    return path
  }
}

export function hex(digits: string): Buffer {
  return Buffer.from(digits.replaceAll(' ', ''), 'hex')
}
