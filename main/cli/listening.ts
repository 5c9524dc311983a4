import { Option, type Command } from 'commander'
import type { ListeningTest, Mean, TestResults } from '../../common/api/listening-test.ts'
import { UserError } from '../../common/errors.ts'
import { formatP, RESULT_TABLES, type ResultTable } from '../../common/listening-test.ts'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { writeCsvTable } from '../labels/csv-writer.ts'
import { TABLE_MAKERS } from '../listening-test/result-tables.ts'
import { resultsOf } from '../listening-test/results.ts'
import { answersOf } from '../listening-test/sittings.ts'
import { listTests } from '../listening-test/tests.ts'
import { jsonOption, printResult, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption {
  csv?: ResultTable
}

function headingOf({ id, name, kind, voices, sentences, listeners, trials }: ListeningTest): string {
  const finished = listeners.filter(({ answered }) => answered === trials).length
  const size = `${counted(voices.length, 'voice')}, ${counted(sentences.length, 'sentence')}`
  return `${id}  ${name}: ${kind}, ${size}, ${counted(listeners.length, 'listener')} (${finished} finished)`
}

function written({ mean, interval, n }: Mean, format: (value: number) => string): string {
  if (mean === null) return 'n = 0'
  return `${format(mean)}, ${interval ? `95% interval ${interval.map(format).join(' to ')}` : 'no interval'}, n = ${n}`
}

function resultLines(results: TestResults): string[] {
  if (results.answers === 0) return ['Nobody has answered yet.']
  const score = (value: number) => value.toFixed(2)
  const percent = (share: number) => `${Math.round(100 * share)}%`
  const signs = ({ signTest: { forFirst, forSecond, p } }: TestResults['pairs'][number]) =>
    `sentences ${forFirst} to ${forSecond}${p === null ? '' : `, sign test p ${formatP(p)}`}`
  if (results.kind === 'scores') {
    return [
      ...results.voices.map((scores) => `${scores.voice}: ${written(scores, score)}`),
      ...results.pairs.map(
        (pair) => `${pair.first} less ${pair.second}: ${written(pair, score)}; ${signs(pair)}`,
      ),
    ]
  }
  return results.pairs.map(
    (pair) =>
      `${pair.first} over ${pair.second}: ${written(pair, percent)}; no preference ${pair.votes.neither}; ${signs(pair)}`,
  )
}

function findTest(tests: ListeningTest[], wanted: string): ListeningTest {
  const numbered = tests.find(({ id }) => String(id) === wanted)
  const named = tests.filter(({ name }) => name.normalize('NFC') === wanted.normalize('NFC'))
  if (numbered || named.length === 1) return numbered ?? named[0]!
  const cause = named.length > 1 ? 'Several listening tests are' : 'No listening test is'
  throw new UserError(`${cause} called "${wanted}". Leave the name out to list their numbers.`)
}

function print(project: Project, wanted: string | undefined, flags: Flags): void {
  const tests = listTests(project)
  if (wanted === undefined) {
    const none = 'The project has no listening tests. Make one in the studio, under Listen.'
    return printResult(flags, { tests }, tests.map(headingOf).join('\n') || none)
  }
  const test = findTest(tests, wanted)
  const answers = answersOf(project, test.id)
  if (flags.csv) return void process.stdout.write(writeCsvTable(TABLE_MAKERS[flags.csv](test, answers)))
  const results = resultsOf(test, answers)
  printResult(flags, { test, results }, [headingOf(test), ...resultLines(results)].join('\n'))
}

export function addListening(program: Command): void {
  const command = program
    .command('listening')
    .description("list a project's listening tests, or print the results of one")
    .argument('<project>')
    .argument('[test]', 'its number or its name')
    .addOption(new Option('--csv <table>', 'print a table as CSV').choices(RESULT_TABLES).conflicts('json'))
    .addOption(jsonOption())
    .action((folder: string, wanted: string | undefined, flags: Flags) => {
      if (flags.csv && wanted === undefined) command.error('error: --csv needs a test, by number or by name')
      const project = Project.open(folder)
      try {
        print(project, wanted, flags)
      } finally {
        project.close()
      }
    })
}
