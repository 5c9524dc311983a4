import type { LastBuild } from '../../common/api/outputs.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'

/** Empty for a build that kept nothing of an earlier one. */
export function describeRebuild({ redone, removed, utterances, fullBecause }: LastBuild['report']): string {
  if (redone === undefined || fullBecause) return ''
  const work = t('Redid {redone} of {count} utterance. | Redid {redone} of {count} utterances.', {
    redone: formatCount(redone),
    count: utterances,
  })
  return removed ? `${work} ${t('{count} left the voice.', { count: removed })}` : work
}
