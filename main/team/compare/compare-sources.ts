import { stat } from 'node:fs/promises'
import { phoneItems, type Annotation } from '../../../common/annotation.ts'
import type { Agreement } from '../../../common/api/team.ts'
import { UserError } from '../../../common/errors.ts'
import { joinsOf } from '../../../common/joins.ts'
import { counted } from '../../../common/numbers.ts'
import { isPause, phoneSetFor, type PhoneSet } from '../../../common/phone-set.ts'
import { proposeThresholds } from '../../../common/propose-thresholds.ts'
import type { ThresholdsMs } from '../../../common/thresholds.ts'
import { KNOWN_SETS } from '../../corpus/phone-inventory.ts'
import { isProject, Project } from '../../corpus/project.ts'
import { checkpoint, type Job } from '../../jobs/job.ts'
import { figuresOf } from './figures.ts'
import { readLabelFolder } from './label-folder.ts'
import { emptyPairing, hasWords, pairUtterance, type Pairing } from './pair-utterance.ts'
import { readProject, SLICE, type Source } from './source.ts'

export interface Comparison {
  agreement: Agreement
  pairing: Pairing
}

/** A project, a folder of label files, or one such file. */
export async function readSource(path: string, job: Job): Promise<Source> {
  await stat(path)
  if (!isProject(path)) return readLabelFolder(path, job)
  const project = Project.open(path)
  return readProject(project, job).finally(() => project.close())
}

const symbolsIn = (annotation: Annotation) =>
  phoneItems(annotation).flatMap(({ label }) => (isPause(label) ? [] : label))

function labelled({ name, utterances, skipped }: Source): Map<string, Annotation> {
  const found = new Map([...utterances].filter(([, annotation]) => symbolsIn(annotation).length > 0))
  if (found.size > 0) return found
  const cause = skipped[0] ? ` ${skipped[0].file}: ${skipped[0].reason}` : ''
  throw new UserError(`There are no phone labels in ${name}.${cause}`)
}

function phoneSetOfLabels(annotations: Annotation[]): PhoneSet {
  const counts = new Map<string, number>()
  for (const symbol of annotations.flatMap(symbolsIn)) counts.set(symbol, (counts.get(symbol) ?? 0) + 1)
  return phoneSetFor(counts, KNOWN_SETS)
}

function thresholdsOfLabels(annotations: Annotation[]): ThresholdsMs {
  const pauses = annotations.flatMap((annotation) =>
    joinsOf(annotation).flatMap(({ pauseMs, isLast }) => (pauseMs > 0 && !isLast ? pauseMs : [])),
  )
  return proposeThresholds(pauses.map((pauseMs) => ({ pauseMs, handLevel: null, count: 1 })))
}

export async function compareSources(a: Source, b: Source, job: Job): Promise<Comparison> {
  const [inA, inB] = [labelled(a), labelled(b)]
  const stems = [...inA.keys()].filter((stem) => inB.has(stem)).sort()
  if (stems.length === 0) {
    const [[exampleA], [exampleB]] = [inA.keys(), inB.keys()]
    throw new UserError(
      `The two have no utterance in common. They are paired by name: one has ${exampleA}, and the other ${exampleB}.`,
    )
  }
  const phoneSet = a.phoneSet ?? phoneSetOfLabels([...inA.values()])
  // A folder has no thresholds of its own, and must not disagree merely by being graded otherwise.
  const shared =
    a.thresholdsMs ??
    b.thresholdsMs ??
    thresholdsOfLabels(stems.flatMap((stem) => [inA.get(stem)!, inB.get(stem)!]))
  const thresholdsMs = { a: a.thresholdsMs ?? shared, b: b.thresholdsMs ?? shared }

  const pairing = emptyPairing()
  for (const [done, stem] of stems.entries()) {
    if (done % SLICE === 0) await checkpoint(job, { stage: 'Pairing boundaries', done, total: stems.length })
    const readingA = { annotation: inA.get(stem)!, thresholdsMs: thresholdsMs.a }
    pairUtterance(
      pairing,
      stem,
      readingA,
      { annotation: inB.get(stem)!, thresholdsMs: thresholdsMs.b },
      phoneSet,
    )
  }

  const warnings = [...a.warnings, ...b.warnings]
  const oneSided = stems.filter((stem) => hasWords(inA.get(stem)!) !== hasWords(inB.get(stem)!)).length
  if (oneSided > 0)
    warnings.push(
      `Only one side has words in ${counted(oneSided, 'utterance')}, so word edges do not count as breaks there.`,
    )
  if (String(thresholdsMs.a) !== String(thresholdsMs.b) && pairing.breaks.length > 0) {
    const [inMsA, inMsB] = [thresholdsMs.a, thresholdsMs.b].map((pair) => pair.join(' and '))
    warnings.push(
      `The two grade pauses by different thresholds, ${inMsA} ms against ${inMsB} ms, which lowers the agreement of break levels.`,
    )
  }
  const alone = (own: Map<string, Annotation>, other: Map<string, Annotation>) =>
    [...own.keys()].filter((stem) => !other.has(stem)).sort()
  const agreement = {
    ...{ a: a.name, b: b.name, utterances: stems.length },
    ...figuresOf(pairing, thresholdsMs),
    ...{
      onlyInA: alone(inA, inB),
      onlyInB: alone(inB, inA),
      skipped: [...a.skipped, ...b.skipped],
      warnings,
    },
  }
  return { agreement, pairing }
}
