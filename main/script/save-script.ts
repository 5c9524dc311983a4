import { existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { systemCause } from '../files/explain.ts'
import { replaceFile } from '../files/staging.ts'

export const scriptText = (sentences: string[]): string => sentences.map((text) => `${text}\n`).join('')

/** Writes a sentence on each line, and gives the file's whole path. It replaces no file, as any text may be precious. */
export function saveScript(path: string, sentences: string[]): string {
}
