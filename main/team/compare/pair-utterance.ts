import { blankAnnotation, isBlank, WORD_TIER, type Annotation } from '../../../common/annotation.ts'
import type { Finding } from '../../../common/api/team.ts'
import type { JoinSide } from '../../../common/agreement.ts'
import { joinsOf, levelOf, type Join } from '../../../common/joins.ts'
import { classOf, PAUSE_SYMBOL, type PhoneSet } from '../../../common/phone-set.ts'
import { segmentsOf } from '../../../common/segments.ts'
import type { ThresholdsMs } from '../../../common/thresholds.ts'
import { alignPhones, type Phone } from './align-phones.ts'

export interface PairedBoundary extends Finding {
  offset: number
  /** How far rounding to the two sides' samples can have moved the offset, in seconds. */
  slack: number
  left: JoinSide
  right: JoinSide
}

/** Every phone and boundary of both sides is paired or is listed here as not. */
export interface Pairing {
  boundaries: PairedBoundary[]
  breaks: (Finding & Required<Pick<Finding, 'levels'>>)[]
  unpairedBoundaries: Finding[]
  unpairedPhones: Finding[]
  substitutions: Finding[]
  pairedPhones: number
  insideWords: number
}

export const emptyPairing = (): Pairing => ({
  ...{ boundaries: [], breaks: [], unpairedBoundaries: [], unpairedPhones: [], substitutions: [] },
  ...{ pairedPhones: 0, insideWords: 0 },
})

export interface Reading {
  annotation: Annotation
  thresholdsMs: ThresholdsMs
}

interface Unit extends Phone {
  join?: Join
}

/** It starts and ends with a pause, if need be of no length, as a file may leave out the silence round its labels. */
function unitsOf(annotation: Annotation): Unit[] {
  const { sampleRate, sampleCount } = annotation
  const joins = joinsOf(annotation).values()
  const units: Unit[] = segmentsOf(annotation).map(({ symbol, isPause, startSample, endSample }) => ({
    ...{ symbol, isPause, start: startSample / sampleRate, end: endSample / sampleRate },
    join: isPause ? undefined : joins.next().value,
  }))
  const edge = (time: number): Unit => ({ symbol: PAUSE_SYMBOL, isPause: true, start: time, end: time })
  if (!units[0]!.isPause) units.unshift(edge(0))
  if (!units.at(-1)!.isPause) units.push(edge(sampleCount / sampleRate))
  return units
}

export const hasWords = (annotation: Annotation): boolean => !isBlank(annotation.tiers[WORD_TIER]!)

const withoutWords = (annotation: Annotation): Annotation => ({
  ...annotation,
  tiers: annotation.tiers.with(WORD_TIER, blankAnnotation(1, 1).tiers[WORD_TIER]!),
})

const isEdge = ({ start, end }: Unit) => start === end
const joinName = (units: Unit[], at: number) => `${units[at - 1]!.symbol} ${units[at]!.symbol}`
/** The ends of the file are no boundaries. */
const isBoundary = (units: Unit[], at: number) => at > 0 && !isEdge(units[at - 1]!) && !isEdge(units[at]!)

/** Adds one utterance to `pairing`. A boundary is paired if the phones on both its sides are. */
export function pairUtterance(
  pairing: Pairing,
  stem: string,
  a: Reading,
  b: Reading,
  phoneSet: PhoneSet,
): void {
  // Word edges that only one side can know of are no disagreement.
  const bothHaveWords = hasWords(a.annotation) && hasWords(b.annotation)
  const [unitsA, unitsB] = [a, b].map(({ annotation }) =>
    unitsOf(bothHaveWords ? annotation : withoutWords(annotation)),
  ) as [Unit[], Unit[]]
  const partners = alignPhones(unitsA, unitsB)
  const sideOf = ({ symbol, isPause }: Unit) => (isPause ? 'pause' : classOf(phoneSet, symbol))
  const slack = 0.5 / a.annotation.sampleRate + 0.5 / b.annotation.sampleRate
  const [phonesOfB, boundariesOfB] = [new Set(partners), new Set<number>()]

  unitsA.forEach((unit, at) => {
    const { start, end, symbol } = unit
    const partnerAt = partners[at]!
    const partner = unitsB[partnerAt]
    if (partnerAt > 0 && partners[at - 1] === partnerAt - 1) {
      boundariesOfB.add(partnerAt)
      if (isBoundary(unitsA, at) || isBoundary(unitsB, partnerAt)) {
        pairing.boundaries.push({
          ...{ stem, start, end: start, a: joinName(unitsA, at), b: joinName(unitsB, partnerAt) },
          ...{ offset: partner!.start - start, slack, left: sideOf(unitsA[at - 1]!), right: sideOf(unit) },
        })
      }
    } else if (isBoundary(unitsA, at))
      pairing.unpairedBoundaries.push({ stem, start, end: start, a: joinName(unitsA, at), b: '' })

    if (unit.isPause) return
    if (!partner) return void pairing.unpairedPhones.push({ stem, start, end, a: symbol, b: '' })
    pairing.pairedPhones++
    const names = { stem, a: symbol, b: partner.symbol }
    if (symbol !== partner.symbol) pairing.substitutions.push({ ...names, start, end })

    const [joinA, joinB] = [unit.join!, partner.join!]
    // The end of an utterance is level 4 by rule, so it says nothing unless someone has judged otherwise.
    const isJudged = ({ handLevel }: Join) => handLevel !== undefined && handLevel !== 4
    if ((joinA.isLast || joinB.isLast) && !isJudged(joinA) && !isJudged(joinB)) return
    const levels = [levelOf(joinA, a.thresholdsMs), levelOf(joinB, b.thresholdsMs)] as const
    if (levels[0] + levels[1] === 0) pairing.insideWords++
    else
      pairing.breaks.push({
        ...names,
        start: end,
        end: joinA.endSample / a.annotation.sampleRate,
        levels: [...levels],
      })
  })

  unitsB.forEach(({ start, end, symbol, isPause }, at) => {
    if (!isPause && !phonesOfB.has(at)) pairing.unpairedPhones.push({ stem, start, end, a: '', b: symbol })
    if (isBoundary(unitsB, at) && !boundariesOfB.has(at))
      pairing.unpairedBoundaries.push({ stem, start, end: start, a: '', b: joinName(unitsB, at) })
  })
}
