import { InvalidArgumentError, type Command } from 'commander'
import { thresholdsSchema } from '../../common/api/inputs.ts'
import { countLevels, type ThresholdsMs } from '../../common/thresholds.ts'
import { breakSummary, setThresholds } from '../breaks/grading.ts'
import { Project } from '../corpus/project.ts'
import { jsonOption, printResult, type JsonOption } from './terminal.ts'

function parseThresholds(text: string): ThresholdsMs | 'proposed' {
  if (text === 'proposed') return text
  const { data } = thresholdsSchema.safeParse(text.split(',').map(Number))
  if (!data) throw new InvalidArgumentError('Give two lengths in ms, the shorter first, as in 150,400.')
  return data
}

export function addBreaks(program: Command): void {
  program
    .command('breaks')
    .description('grade pauses into break levels 2, 3 and 4')
    .argument('<project>')
    .option(
      '--thresholds <ms,ms>',
      'where levels 3 and 4 begin; "proposed" lets Madi choose again',
      parseThresholds,
    )
    .addOption(jsonOption())
    .action((folder: string, options: JsonOption & { thresholds?: ThresholdsMs | 'proposed' }) => {
      const project = Project.open(folder)
      if (options.thresholds)
        setThresholds(project, options.thresholds === 'proposed' ? null : options.thresholds)
      const { groups, thresholdsMs, isProposed } = breakSummary(project)
      project.close()

      const pauses = countLevels(groups, thresholdsMs)
      const [shortMs, longMs] = thresholdsMs
      const summary = [
        `Thresholds: ${shortMs} and ${longMs} ms${isProposed ? ' (proposed)' : ''}`,
        `Level 2, under ${shortMs} ms: ${pauses[2]}`,
        `Level 3, under ${longMs} ms: ${pauses[3]}`,
        `Level 4, from ${longMs} ms: ${pauses[4]}`,
      ]
      printResult(options, { thresholdsMs, pauses, proposed: isProposed }, summary.join('\n'))
    })
}
