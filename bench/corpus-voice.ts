import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { hasHangul } from '../common/lexicon.ts'
import { LEAST_SECONDS } from '../main/align/learn-corpus.ts'
import { labelsOf } from './aligning/project-labels.ts'
import { alignProject, buildProject, fromCaller, importToScratch } from './run-madi.ts'

/** Beside `wav/`, only what was said or labelled is taken, and not the prompts. */
export function partsOf(folder: string): string[] {
  const parts = ['wav', 'lab', 'transcript'].map((name) => join(folder, name)).filter(existsSync)
  return parts.length > 1 ? parts : [folder]
}

export type CorpusVoice = ReturnType<typeof importToScratch> & { voice: string }
const voices = new Map<string, CorpusVoice | undefined>()

/** A folder's project and voice, made once for all the checks. A Korean corpus without labels is aligned first. */
export function voiceOfCorpus(folder: string): CorpusVoice | undefined {
  if (!voices.has(folder)) voices.set(folder, build(folder))
  const built = voices.get(folder)
  console.log(
    `\n${folder}${built ? '' : ': not run. It needs a minute of speech, with timed phones or Korean text.'}`,
  )
  return built
}

function build(folder: string): CorpusVoice | undefined {
  const corpus = importToScratch(partsOf(fromCaller(folder)))
  const utterances = labelsOf(corpus.project)
  if (utterances.reduce((total, { seconds }) => total + seconds, 0) < LEAST_SECONDS) return undefined
  if (!utterances.some(({ hasPhones }) => hasPhones)) {
    if (!utterances.some(({ text }) => hasHangul(text))) return undefined
    alignProject(corpus.project)
  }
  const voice = join(corpus.scratch, 'voice')
  buildProject(corpus.project, voice)
  return { ...corpus, voice }
}
