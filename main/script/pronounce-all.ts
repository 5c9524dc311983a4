import { join } from 'node:path'
import type { Project } from '../corpus/project.ts'
import { digestOf } from '../files/digest.ts'
import { userFolder } from '../files/user-folder.ts'
import type { Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import type { KoreanSymbols } from '../korean/symbols.ts'
import { languageOf } from '../lexicon/language.ts'
import { dictionaryOf, textReader } from '../lexicon/read-text.ts'
import { SaidSentences } from './phone-codes.ts'
import { pronounceBatch, type Batch, type SentencePart } from './pronounce-batch.ts'
import { cachedCodes } from './said-cache.ts'

const BATCH_SENTENCES = 200

/** How texts are said: by the rules alone, or in a project's symbols and with its lexicon. */
export interface Speech {
  symbols: KoreanSymbols
  lexiconDigest: string
  cacheFolder: string
  partsOf(text: string): SentencePart[]
}

export function speechOf(project?: Project): Speech {
  const cacheFolder = join(project?.folder ?? userFolder(), 'cache', 'script')
  const plain: Speech = { symbols: 'kr1', lexiconDigest: '', cacheFolder, partsOf: (text) => [{ text }] }
  if (!project) return plain
  const language = languageOf(project)
  const symbols = language.koreanSet.name
  const entries = project.all('SELECT * FROM lexicon ORDER BY key, spelling')
  if (entries.length === 0) return { ...plain, symbols }
  // The lexicon is looked up here, where the database is, and the rules are left to the workers.
  const read = textReader<SentencePart>(
    project,
    { ...language, isKorean: true, usesRules: true },
    (text, exceptions) => [{ text, exceptions }],
    language.usesRules ? dictionaryOf(project) : () => [],
  )
  function partsOf(text: string): SentencePart[] {
    const { words, unread } = read(text)
    return unread.length > 0 ? [] : words
  }
  return { symbols, lexiconDigest: digestOf(entries), cacheFolder, partsOf }
}

function* batchesOf(texts: string[], { symbols, partsOf }: Speech): Generator<Batch> {
  for (let start = 0; start < texts.length; start += BATCH_SENTENCES)
    yield { symbols, sentences: texts.slice(start, start + BATCH_SENTENCES).map(partsOf) }
}

export async function pronounceAll(
  texts: string[],
  speech: Speech,
  stage: string,
  job: Job,
): Promise<SaidSentences> {
  async function pronounce(): Promise<Uint8Array> {
    const parts: Uint8Array[] = []
    job.report({ stage, done: 0, total: texts.length })
    for await (const codes of mapInWorkers(pronounceBatch, batchesOf(texts, speech), job))
      job.report({
        stage,
        done: Math.min(parts.push(codes) * BATCH_SENTENCES, texts.length),
        total: texts.length,
      })
    return new Uint8Array(Buffer.concat(parts))
  }
  if (texts.length === 0) return new SaidSentences(new Uint8Array())
  const key = [speech.symbols, speech.lexiconDigest, digestOf(texts)]
  return new SaidSentences(await cachedCodes(speech.cacheFolder, key, pronounce))
}
