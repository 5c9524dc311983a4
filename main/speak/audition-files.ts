// The files of the Speak view: a prompt that is opened, and the speech that is saved.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Input } from '../../common/api/inputs.ts'
import type { SpeakOutputs, SpeechRequest } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import { MAX_PROMPT_CHARACTERS, refuseLong } from '../../common/prompt-limit.ts'
import { readUnlessAudio } from '../corpus/import/label-bytes.ts'
import { naming } from '../files/explain.ts'
import { replaceFile } from '../files/staging.ts'
import { decodeText } from '../labels/decode-text.ts'
import { audition } from './audition.ts'

/** Nothing is replaced, since a WAV file that is there may be someone's only recording. */
function freeName(path: string, extension: 'wav' | 'pho'): string {
  const stem = resolve(path).replace(new RegExp(`\\.${extension}$`, 'i'), '')
  let file = `${stem}.${extension}`
  for (let count = 2; existsSync(file); count++) file = `${stem}-${count}.${extension}`
  return file
}

export function saveAsNew(
  path: string,
  extension: 'wav' | 'pho',
  content: Uint8Array | string,
): { file: string } {
  const file = freeName(path, extension)
  try {
    mkdirSync(dirname(file), { recursive: true })
    replaceFile(file, (aside) => writeFileSync(aside, content))
  } catch (error) {
    throw naming(file, error)
  }
  return { file }
}

export async function saveSpeech(request: SpeechRequest, path: string): Promise<SpeakOutputs['speak/save']> {
  return saveAsNew(path, 'wav', Buffer.from((await audition(request)).wavBase64, 'base64'))
}

export async function readPromptFile(source: Input<'speak/read'>): Promise<SpeakOutputs['speak/read']> {
  const { bytes } =
    'file' in source
      ? await readUnlessAudio(source.file)
      : { bytes: Buffer.from(source.bytesBase64, 'base64') }
  if (!bytes) throw new UserError('It is a recording, and text is needed.')
  const { text } = decodeText(bytes)
  refuseLong(text.length > MAX_PROMPT_CHARACTERS)
  return { text }
}
