import type { Input } from '../../../common/api/inputs.ts'
import { UserError } from '../../../common/errors.ts'
import { MAX_PROMPT_CHARACTERS, refuseLong } from '../../../common/prompt-limit.ts'
import { call } from '../../app/api.ts'
import { t } from '../../app/i18n.ts'
import { useNotices } from '../../app/notices.ts'
import { usePicker } from '../../app/picker.ts'
import { useStudio } from '../../app/studio.ts'
import { isInListen } from '../shown-view.ts'
import { useVoices } from '../voices.ts'
import { usePrompt } from './prompt.ts'
import { fileStemOf } from './rules.ts'
import { useSpeaking } from './speaking.ts'

const MOST_BYTES_PER_CHARACTER = 4

export const inSpeak = (): boolean => isInListen('speak') && useVoices().chosen?.facts !== undefined

async function sayFile(name: string, source: Input<'speak/read'>): Promise<void> {
  const { text } = await call('speak/read', source)
  if (!text.trim()) throw new UserError(t('There is nothing to say in {file}.', { file: name }))
  usePrompt().put(text, /\.pho$/i.test(name) ? 'pho' : undefined)
  await useSpeaking().say()
}

export async function openPrompt(): Promise<void> {
  const [file] = await usePicker().pick({ kind: 'file', title: t('Open a .pho or a text') })
  if (file) await sayFile(file, { file })
}

export async function sayDrop({ files }: DataTransfer): Promise<void> {
  const file = files[0]
  if (!file || files.length > 1 || !/\.(pho|txt)$/i.test(file.name))
    throw new UserError(t('Drop one .pho or .txt file here. To import recordings, drop them on Corpus.'))
  refuseLong(file.size > MOST_BYTES_PER_CHARACTER * MAX_PROMPT_CHARACTERS)
  const letters = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte))
  await sayFile(file.name, { bytesBase64: btoa(letters.join('')) })
}

export async function saveSpeech(): Promise<void> {
  const { request } = useSpeaking().spoken!
  const { prompt } = request
  const name = fileStemOf(
    prompt.kind === 'utterance' ? `${prompt.stem} said` : prompt.kind === 'pho' ? '' : prompt.text,
  )
  const [path] = await usePicker().pick({
    kind: 'outputFile',
    title: t('Save the speech as WAV'),
    defaultPath: useStudio().project!.exportFolder.replace(/[^/\\]+$/, `${name}.wav`),
  })
  if (path) useNotices().tell(t('Saved as {file}', await call('speak/save', { ...request, file: path })))
}
