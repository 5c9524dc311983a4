import type { Script, ScriptRequest, ScriptSentence } from '../../common/api/script.ts'
import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import { sum } from '../../common/numbers.ts'
import type { ScriptUnit } from '../../common/script.ts'
import type { Project } from '../corpus/project.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { linesOfSource } from '../speak/read-input.ts'
import { coverCorpus } from './corpus-cover.ts'
import { curvesOf } from './curves.ts'
import { greedyOrder } from './greedy.ts'
import { PhoneCodes, type SaidSentences } from './phone-codes.ts'
import { pronounceAll, speechOf } from './pronounce-all.ts'
import {
  isAllHangul,
  sentencesOfLines,
  splitSentences,
  wordCount,
  type TextSentences,
} from './text-sentences.ts'
import { UnitCover } from './unit-cover.ts'
import { forEachUnit, nameOfUnit, UNIT_COUNT } from './units.ts'

const CHOICES_BETWEEN_CHECKPOINTS = 10
const NAMED_LINES = 5

/** The sentences that the options allow. */
function allowedIn({ texts }: TextSentences, { minWords, maxWords, isHangulOnly }: ScriptRequest): number[] {
  if (texts.length === 0)
    throw new UserError('The text has no Korean sentence. Give one in Hangul, a sentence on each line.')
  const inRange = [...texts.keys()].filter((at) => {
    const words = wordCount(texts[at]!)
    return words >= minWords && words <= maxWords
  })
  if (inRange.length === 0)
    throw new UserError(`No sentence of the text has ${minWords} to ${maxWords} words. Widen the range.`)
  const allowed = isHangulOnly ? inRange.filter((at) => isAllHangul(texts[at]!)) : inRange
  if (allowed.length === 0)
    throw new UserError('Every sentence of that length has digits or other letters. Allow them.')
  return allowed
}

function leftOutWarnings({ lines, withoutHangul, tooLong }: TextSentences, said: SaidSentences): string[] {
  const unread = lines.filter((_, at) => said.codesOf(at).length === 0)
  const named = (own: number[]) => firstFew([...new Set(own)].map(String), NAMED_LINES)
  return [
    withoutHangul.length > 0 && `Sentences without Hangul were left out. Lines: ${named(withoutHangul)}.`,
    tooLong.length > 0 && `Sentences too long to read aloud were left out. Lines: ${named(tooLong)}.`,
    unread.length > 0 && `Sentences with signs that Madi cannot read were left out. Lines: ${named(unread)}.`,
  ].filter((warning) => warning !== false)
}

/** How often each unit of the text occurs in it. */
function unitCounts(said: SaidSentences, kind: ScriptUnit): [unit: number, count: number][] {
  const counts = new Uint32Array(UNIT_COUNT)
  for (let at = 0; at < said.length; at++) forEachUnit(said.codesOf(at), kind, (unit) => counts[unit]!++)
  const found: [number, number][] = []
  counts.forEach((count, unit) => count > 0 && found.push([unit, count]))
  return found
}

/** With a project, the text is said in its symbols and by its lexicon. */
export async function chooseScript(
  request: ScriptRequest,
  project: Project | undefined,
  job: Job,
): Promise<Script> {
  const { unit, sentences: wanted } = request
  if (request.minWords > request.maxWords)
    throw new UserError(
      `The fewest words, ${request.minWords}, must not be above the most, ${request.maxWords}.`,
    )
  const { lines, notes } = await linesOfSource(request.source)
  const text = await sentencesOfLines(lines, job)
  const allowed = allowedIn(text, request)
  const [speech, start] = [speechOf(project), new UnitCover(unit)]
  const corpus =
    project && request.startsFromCorpus ? await coverCorpus(project, start, speech, job) : undefined
  const said = await pronounceAll(text.texts, speech, 'Pronouncing', job)
  const warnings = [...notes, ...leftOutWarnings(text, said), ...(corpus?.warnings ?? [])]

  const readable = allowed.filter((at) => said.codesOf(at).length > 0)
  if (readable.length === 0)
    throw new UserError(
      'Every sentence of that length has signs that Madi cannot read. Write them in Hangul.',
    )
  const barred = new Set([...(request.struck ?? []).flatMap(splitSentences), ...(corpus?.recorded ?? [])])
  const candidates = readable.filter((at) => !barred.has(text.texts[at]!))

  const [cover, codes] = [start.copy(), new PhoneCodes(speech.symbols)]
  const chosen: number[] = []
  const sentences: ScriptSentence[] = []
  function take(at: number): void {
    const { inFunctionWords, others } = cover.newIn(said.codesOf(at))
    cover.add(said.codesOf(at))
    chosen.push(at)
    sentences.push({
      text: text.texts[at]!,
      line: text.lines[at]!,
      words: wordCount(text.texts[at]!),
      phones: said.phoneCount(at),
      adds: [...inFunctionWords, ...others].map((added) => nameOfUnit(added, unit, codes)),
      functionAdds: inFunctionWords.length,
    })
  }
  if (request.kept) {
    const places = new Map(candidates.map((at) => [text.texts[at]!, at]))
    for (const at of [...new Set(request.kept)].flatMap((kept) => places.get(kept) ?? []).slice(0, wanted))
      take(at)
  }
  for (const at of greedyOrder(said, candidates, cover, request)) {
    if (chosen.length >= wanted) break
    if (chosen.length % CHOICES_BETWEEN_CHECKPOINTS === 0)
      await checkpoint(job, { stage: 'Choosing sentences', done: chosen.length, total: wanted })
    take(at)
  }
  if (chosen.length < wanted)
    warnings.push(
      `The script has ${chosen.length} of the ${wanted} sentences asked for, as no other adds anything.`,
    )

  const counts = unitCounts(said, unit)
  const coveredBy = (own: UnitCover) => counts.filter(([found]) => own.has(found))
  const running = (own: typeof counts) => sum(own.map(([, count]) => count))
  const coveredBefore = coveredBy(start).length
  return {
    unit,
    symbols: speech.symbols,
    sentences,
    words: sum(sentences.map(({ words }) => words)),
    phones: sum(sentences.map(({ phones }) => phones)),
    textSentences: text.texts.length,
    candidates: candidates.length,
    textUnits: counts.length,
    coveredBefore,
    covered: coveredBy(cover).length,
    runningCoverage: running(coveredBy(cover)) / running(counts),
    ...curvesOf(said, chosen, candidates, start, coveredBefore),
    warnings,
  }
}
