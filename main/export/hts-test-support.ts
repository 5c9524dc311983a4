// The label pattern and the question syntax as docs/hts.md gives them, apart from the writers.
const PHONE = String.raw`[^\s^\-+=/*?,{}"]+`
const KEYS = 'BL BR PF PB SF SB SN WL WR WT WF WB WN HF HB HN UW'.split(' ')

export const FULL_CONTEXT = new RegExp(
  String.raw`^${PHONE}\^${PHONE}-${PHONE}\+${PHONE}=${PHONE}${KEYS.map((key) => String.raw`/${key}:(\d+|xx)`).join('')}$`,
)

/** Each question by its title, as a test of a label. It throws on a line that does not parse, or a title that repeats. */
export function parseQuestions(text: string): Map<string, RegExp> {
  const questions = new Map<string, RegExp>()
  for (const line of text.trimEnd().split('\n')) {
    const [, title, patterns] = /^QS "([^\s"]+)" \{([^\s{},]+(?:,[^\s{},]+)*)\}$/.exec(line) ?? []
    if (!title || questions.has(title)) throw new Error(`Not a new question: ${line}`)
    const literal = patterns!.replaceAll(/[\\^$.+()[\]|]/g, '\\$&')
    const source = literal.replaceAll('*', '.*').replaceAll('?', '.').replaceAll(',', '|')
    questions.set(title, new RegExp(`^(?:${source})$`))
  }
  return questions
}
