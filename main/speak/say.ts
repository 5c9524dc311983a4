// `madi say`: from the user's text or files to WAV files.
import { join, parse } from 'node:path'
import type { TextSource } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import type { SelectionSettings } from '../../common/selection.ts'
import type { Job } from '../jobs/job.ts'
import { atLine } from '../labels/lines.ts'
import { distinctNames } from '../labels/respell.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { selectorOf } from './open-voice.ts'
import { readLabelFile, readPhoFile, readTextSource } from './read-input.ts'
import { refuseReplacing } from './refuse-replacing.ts'
import type { Selector } from './selector.ts'
import type { Sentence } from './sentence.ts'
import type { Reading, TextKind } from './text-sentences.ts'
import { SpeechWriter, type SpeechOptions, type WrittenSpeech } from './write-speech.ts'

export type SayInput = { kind: TextKind; source: TextSource } | { kind: 'pho' | 'labels'; files: string[] }

export interface SayRequest extends SpeechOptions {
  voice: string
  input: SayInput
  /** One WAV file, or a folder with one for each line or file. */
  out: { file: string } | { folder: string }
  selection: SelectionSettings
}

/** What goes into one file of a folder, and how a message points to it. */
interface Part {
  stem: string
  sentences: Sentence[]
  locate: (fault: string) => string
}

async function readParts(input: SayInput, voice: VoiceFile, selector: Selector, job: Job) {
  if ('source' in input) {
    const { sentences, warnings } = await readTextSource(input.source, input.kind, selector, voice, job)
    const digits = Math.max(4, String(sentences.at(-1)!.line).length)
    const parts = [...Map.groupBy(sentences, ({ line }) => line!)].map(([line, ofLine]): Part => ({
      stem: String(line).padStart(digits, '0'),
      sentences: ofLine,
      locate: (fault) => ('file' in input.source ? `${input.source.file}: ${atLine(line, fault)}` : fault),
    }))
    return { parts, warnings }
  }
  const [parts, warnings]: [Part[], Reading['warnings']] = [[], []]
  for (const file of input.files) {
    const read = await (input.kind === 'pho' ? readPhoFile : readLabelFile)(file)
    const locate = (fault: string) => `${file}: ${fault}`
    parts.push({ stem: parse(file).name, sentences: read.sentences, locate })
    warnings.push(...read.warnings.map(locate))
  }
  return { parts, warnings }
}

/** Files of one name in two folders are told apart by a number. */
export function wavNamesOf(parts: { stem: string }[]): string[] {
  const keys = parts.map((_, at) => String(at))
  const stems = distinctNames(
    keys,
    (key) => parts[Number(key)]!.stem,
    (name) => name.toLowerCase(),
  )
  return stems.map((stem) => `${stem}.wav`)
}

export async function say(
  { input, out, selection, ...request }: SayRequest,
  job: Job,
): Promise<WrittenSpeech> {
  using voice = new VoiceFile(request.voice)
  const inputFiles = 'files' in input ? input.files : 'file' in input.source ? [input.source.file] : []
  const selector = selectorOf(voice, selection)
  const { parts, warnings } = await readParts(input, voice, selector, job)
  const failing = parts.find(({ sentences }) => selector.faultOf(sentences))
  if (failing) throw new UserError(failing.locate(selector.faultOf(failing.sentences)!))

  const recorded = new Set(selector.inventory.utterances.map(({ stem }) => stem))
  const check = (files: string[]) => refuseReplacing(files, [voice.path, ...inputFiles], recorded)
  const writer = new SpeechWriter(voice, selector, request, job)
  if ('file' in out) {
    await check([out.file])
    await writer.toFile(
      parts.flatMap(({ sentences }) => sentences),
      out.file,
    )
  } else {
    const names = wavNamesOf(parts)
    await check(names.map((name) => join(out.folder, name)))
    await writer.toFolder(new Map(parts.map(({ sentences }, at) => [names[at]!, sentences])), out.folder)
  }
  return { ...writer.speech, warnings: [...warnings, ...writer.speech.warnings] }
}
