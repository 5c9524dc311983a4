import type { Command } from 'commander'
import { formatRate } from '../../common/agreement.ts'
import { BREAK_LEVELS } from '../../common/annotation.ts'
import type { Agreement, BoundaryAgreement, BreakAgreement } from '../../common/api/team.ts'
import { counted } from '../../common/numbers.ts'
import { Warnings } from '../corpus/warnings.ts'
import { compareSources, readSource } from '../team/compare/compare-sources.ts'
import { jsonOption, printResult, printWarnings, withProgress, type JsonOption } from './terminal.ts'

const ms = (seconds: number | null) => (seconds === null ? '–' : (1000 * seconds).toFixed(1))
const row = (title: string, cells: (string | number)[]) =>
  title.padEnd(22) + cells.map((cell) => String(cell).padStart(10)).join('')

function boundaryRow(title: string, figures: BoundaryAgreement): string {
  const { count, within10ms, within20ms, within50ms, meanAbsoluteOffset, meanSignedOffset } = figures
  const rates = [within10ms, within20ms, within50ms].map(formatRate)
  return row(title, [count, ...rates, ms(meanAbsoluteOffset), ms(meanSignedOffset)])
}

function breakLines({ count, exact, withinOne, confusion }: BreakAgreement): string[] {
  if (count === 0) return ['Break levels: neither side has a break inside an utterance.']
  return [
    `Break levels at ${counted(count, 'join')}: ${formatRate(exact)} exact, ${formatRate(withinOne)} within one.`,
    row(
      '',
      BREAK_LEVELS.map((level) => `B ${level}`),
    ),
    ...confusion.map((counts, level) => row(`A ${level}`, counts)),
  ]
}

function summaryOf({ a, b, utterances, boundaries, byJoin, breaks, phones, unpaired }: Agreement): string {
  return [
    `A: ${a}`,
    `B: ${b}`,
    `${counted(utterances, 'utterance')} in both. ${counted(phones.paired, 'phone')} paired, ${phones.substituted} of them with another label.`,
    `Not paired: ${unpaired.phones.a} of A's phones and ${unpaired.phones.b} of B's; ` +
      `${unpaired.boundaries.a} of A's boundaries and ${unpaired.boundaries.b} of B's.`,
    '',
    row('Boundaries', ['count', '<= 10 ms', '<= 20 ms', '<= 50 ms', 'mean ms', 'B - A ms']),
    boundaryRow('all', boundaries),
    ...byJoin.map((join) => boundaryRow(`${join.left} + ${join.right}`, join)),
    '',
    ...breakLines(breaks),
  ].join('\n')
}

export function addCompare(program: Command): void {
  program
    .command('compare')
    .description('measure the agreement of two projects or label folders')
    .argument('<a>', 'a project, a folder of label files, or an MLF')
    .argument('<b>', 'another')
    .addOption(jsonOption())
    .action(async (a: string, b: string, options: JsonOption) => {
      const { agreement } = await withProgress(async (job) =>
        compareSources(await readSource(a, job), await readSource(b, job), job),
      )
      const notes = new Warnings()
      for (const { file, reason } of agreement.skipped) notes.add(`Skipped. ${reason}`, file)
      for (const stem of agreement.onlyInA) notes.add('Labelled only in A.', stem)
      for (const stem of agreement.onlyInB) notes.add('Labelled only in B.', stem)
      printWarnings([...notes.lines(), ...agreement.warnings])
      printResult(options, agreement, summaryOf(agreement))
    })
}
