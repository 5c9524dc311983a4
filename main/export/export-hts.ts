import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { isBlank, WORD_TIER } from '../../common/annotation.ts'
import { classOf, detailsOf, PHONE_CLASSES, symbolsOf, type PhoneSet } from '../../common/phone-set.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneInventory, phoneSetOf } from '../corpus/phone-inventory.ts'
import { changesIn, Warnings } from '../corpus/warnings.ts'
import { writeHtsQuestions, type PhoneGroup } from '../labels/hts-questions-writer.ts'
import { HTS_KEYS, htsNames, writeHtsFull, writeHtsMono, type HtsPhone } from '../labels/hts-writer.ts'
import { writeEach } from './export-labels.ts'
import { contextsOf, toneMarksOf } from './hts-contexts.ts'
import { utterancesOf, type Run } from './label-source.ts'

const PAUSE_NAMES = { outer: 'sil', inner: 'pau' }

/** Writes `mono/STEM.lab`, `full/STEM.lab` and `questions.hed`. */
export async function exportHts(run: Run): Promise<void> {
  const { project, folder, warnings } = run
  const [thresholdsMs, phoneSet] = [thresholdsOf(project), phoneSetOf(project)]
  const hasTones = await surveyTiers(run)
  // A phone that the corpus lacks may still come up at synthesis.
  const symbols = [
    ...new Set([...symbolsOf(phoneSet), ...phoneInventory(project).map(({ symbol }) => symbol)]),
  ]
  const names = htsNames(symbols, hasTones, changesIn(warnings))

  const greatest: HtsPhone['fields'] = {}
  await writeEach(run, 'phones', (stem, annotation) => {
    const contexts = contextsOf(annotation, thresholdsMs, phoneSet)
    const phones = contexts.map(({ segment, toneDigit, fields }, at): HtsPhone => {
      const pause = at === 0 || at === contexts.length - 1 ? PAUSE_NAMES.outer : PAUSE_NAMES.inner
      return {
        start: segment.startSample / annotation.sampleRate,
        end: segment.endSample / annotation.sampleRate,
        name: segment.isPause ? pause : `${names.get(segment.symbol)}${toneDigit ?? ''}`,
        fields,
      }
    })
    for (const { fields } of phones)
      for (const key of HTS_KEYS)
        if (fields[key] !== undefined) greatest[key] = Math.max(greatest[key] ?? 0, fields[key])
    return { [`mono/${stem}.lab`]: writeHtsMono(phones), [`full/${stem}.lab`]: writeHtsFull(phones) }
  })
  await writeFile(
    join(folder, 'questions.hed'),
    writeHtsQuestions(groupsOf(phoneSet, names, hasTones), greatest),
  )
}

/** Warns of what the labels will lack, and says whether any has a tone. */
async function surveyTiers(run: Run): Promise<boolean> {
  let hasTones = false
  // The second pass names those that are left out.
  for await (const { stem, annotation } of utterancesOf({ ...run, warnings: new Warnings() })) {
    const marks = toneMarksOf(annotation)
    hasTones ||= marks.some(({ digit }) => digit !== undefined)
    if (marks.some(({ digit }) => digit === undefined))
      run.warnings.add('Its tones other than rising, level and falling are not written.', stem)
    if (isBlank(annotation.tiers[WORD_TIER]!))
      run.warnings.add('It has no words, so each stretch between two breaks counts as one.', stem)
  }
  return hasTones
}

function groupsOf(phoneSet: PhoneSet, names: Map<string, string>, takesTones: boolean): PhoneGroup[] {
  const symbols = [...names.keys()]
  const groupOf = (title: string, isMember: (symbol: string) => boolean): PhoneGroup => ({
    title: title.replaceAll(/[^\p{L}\p{N}]+/gu, '_').replace(/^./, (first) => first.toUpperCase()),
    names: symbols.filter(isMember).map((symbol) => names.get(symbol)!),
    takesTones,
  })
  const featuresOf = (symbol: string) => detailsOf(phoneSet, symbol).features
  const pauses = Object.values(PAUSE_NAMES)
  return [
    ...PHONE_CLASSES.map((name) => groupOf(name, (symbol) => classOf(phoneSet, symbol) === name)),
    groupOf('consonant', (symbol) => !['vowel', 'other'].includes(classOf(phoneSet, symbol))),
    ...[...new Set(symbols.flatMap(featuresOf))].map((feature) =>
      groupOf(feature, (symbol) => featuresOf(symbol).includes(feature)),
    ),
    { title: 'Silence', names: pauses, takesTones: false },
    ...[...names.values()].map((name) => ({ title: name, names: [name], takesTones })),
    ...pauses.map((name) => ({ title: name, names: [name], takesTones: false })),
  ].filter((group) => group.names.length > 0)
}
