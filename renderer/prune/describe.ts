import type { Evaluation, TriphoneInstance } from '../../common/api/evaluation.ts'
import type { PruneReport, PruningFigures } from '../../common/api/prune.ts'
import { describeFormat } from '../../common/audio-format.ts'
import { formatPercent } from '../../common/numbers.ts'
import { formatBytes, formatCount } from '../app/format.ts'
import { t, type Message } from '../app/i18n.ts'

export function previewFigures(figures: PruningFigures, bytes: number) {
  const { unitsAfter, unitsBefore, bannedDropped, outliersDropped, bytesBefore } = figures
  const among = [
    outliersDropped > 0 && t('{count} outlier | {count} outliers', { count: outliersDropped }),
    bannedDropped > 0 && t('{count} banned', { count: bannedDropped }),
  ].filter(Boolean)
  return [
    {
      name: t('Units kept'),
      value: formatCount(unitsAfter),
      detail: t('for {count} triphone | for {count} triphones', { count: figures.triphones }),
    },
    {
      name: t('Removed'),
      value: formatPercent(figures.rate),
      detail: [t('{count} unit | {count} units', { count: unitsBefore - unitsAfter }), ...among].join(' · '),
    },
    {
      name: t('Expected size'),
      value: formatBytes(bytes),
      detail: t('{share} of {size}', {
        share: formatPercent(bytes / bytesBefore),
        size: formatBytes(bytesBefore),
      }),
    },
  ]
}

export const describeReport = (report: PruneReport): string =>
  t('Wrote {folder}: {after} of {before} units ({share} removed), {size} as {format}.', {
    folder: report.folder,
    after: formatCount(report.unitsAfter),
    before: formatCount(report.unitsBefore),
    share: formatPercent(report.rate),
    size: formatBytes(report.bytesAfter),
    format: describeFormat(report),
  })

export function describeExperiment(evaluation: Evaluation): string {
  const { testStems, joins, units, triphones, unseen, countedOn, countedSentences } = evaluation
  return [
    t(
      '{sentences} held-out sentences ({joins} joins) were spoken from {units} units of {triphones} triphones.',
      {
        sentences: formatCount(testStems.length),
        joins: formatCount(joins),
        units: formatCount(units),
        triphones: formatCount(triphones),
      },
    ),
    t('{share} of their phones needed a fallback.', { share: formatPercent(unseen) }),
    t(
      countedOn === 'text'
        ? 'Selections were counted on {count} sentences of a text.'
        : 'Selections were counted on {count} sentences of the corpus.',
      { count: countedSentences },
    ),
    evaluation.dropsOutliers ? t('Outliers were dropped first.') : '',
  ].join(' ')
}

export const FATE_NAMES: Record<TriphoneInstance['fate'], Message> = {
  kept: 'kept',
  pruned: 'pruned',
  outlier: 'outlier',
  banned: 'banned',
}

export const describePlace = ({ stem, recordedStart }: TriphoneInstance): string =>
  t('{stem} at {seconds} s', { stem, seconds: recordedStart.toFixed(2) })
