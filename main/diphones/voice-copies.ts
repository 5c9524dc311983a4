import { isSilence, pairKey } from '../../common/diphone-matrix.ts'
import { counted } from '../../common/numbers.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { segmentsOf } from '../../common/segments.ts'
import { storedBorrowings } from '../corpus/borrowings.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { labelledUtterances, loadUtterance } from '../corpus/utterances.ts'
import { Warnings } from '../corpus/warnings.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import type { DiphoneCopy, DiphoneName } from '../labels/mbrolator-writer.ts'
import { edgeCopies } from './edge-copies.ts'
import { diphoneInventory } from './inventory.ts'
import { lenderProposer } from './propose-lender.ts'

export interface BorrowingOptions {
  /** Every pair of phones that would be missing gets its proposed lender, so that the voice can say anything. */
  borrowsAll?: boolean
}

const written = ({ left, right }: DiphoneName) => ({ left: mbrolaSymbol(left), right: mbrolaSymbol(right) })
const described = ({ from, to }: DiphoneCopy) => `${to.left}-${to.right} (from ${from.left}-${from.right})`

/** The diphones into and out of the silence around each utterance, where its labels have no pause. */
async function edgeDiphones(project: Project, job: Job): Promise<DiphoneName[]> {
  const wanted: DiphoneName[] = []
  const rows = labelledUtterances(project, new Warnings())
  for (const [done, { id }] of rows.entries()) {
    await checkpoint(job, { stage: 'Reading the labels', done, total: rows.length })
    const segments = segmentsOf(loadUtterance(project, id).annotation)
    const [first, last] = [segments[0]!, segments.at(-1)!]
    if (!first.isPause) wanted.push({ left: PAUSE_SYMBOL, right: mbrolaSymbol(first.symbol) })
    if (!last.isPause) wanted.push({ left: mbrolaSymbol(last.symbol), right: PAUSE_SYMBOL })
  }
  return wanted
}

/** What a voice with the `recorded` diphones borrows. All names are as MBROLA's files write them. */
export async function voiceCopies(
  project: Project,
  recorded: DiphoneName[],
  warnings: Warnings,
  job: Job,
  { borrowsAll = false }: BorrowingOptions = {},
): Promise<DiphoneCopy[]> {
  const [phoneSet, own] = [phoneSetOf(project), new Set(recorded.map(pairKey))]
  // MBROLA refuses a voice in which a copy has no lender, or a name comes twice.
  const copies = new Map<string, DiphoneCopy>()
  const lacks = (name: DiphoneName) =>
    !own.has(pairKey(name)) && !copies.has(pairKey(name)) && !isSilence(name)

  for (const stored of storedBorrowings(project)) {
    const copy = { from: written(stored.from), to: written(stored.to) }
    if (!lacks(copy.to)) continue
    if (own.has(pairKey(copy.from))) copies.set(pairKey(copy.to), copy)
    else warnings.add('Its lender is no longer recorded. Borrow another in Diphones.', described(copy))
  }
  for (const copy of edgeCopies((await edgeDiphones(project, job)).filter(lacks), recorded, phoneSet)) {
    copies.set(pairKey(copy.to), copy)
    warnings.add('It was not recorded, so another diphone stands in for it.', described(copy))
  }
  if (!borrowsAll) return [...copies.values()]

  const { phones, types } = diphoneInventory(project)
  const lenders = types.filter((type) => own.has(pairKey(written(type))))
  const [propose, before] = [lenderProposer(lenders, phoneSet), copies.size]
  for (const { symbol: left } of phones) {
    for (const { symbol: right } of phones) {
      const to = written({ left, right })
      const [lender] = lacks(to) ? propose({ left, right }) : []
      if (lender) copies.set(pairKey(to), { from: written(lender), to })
    }
  }
  if (copies.size > before)
    warnings.add(`Similar diphones stand in for ${counted(copies.size - before, 'missing pair')}.`)
  return [...copies.values()]
}
