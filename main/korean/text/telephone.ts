import { counterAt } from './counters.ts'
import { digitNames } from './numerals.ts'
import { pattern, rewrite, SCALE } from './patterns.ts'

const FORMS = [
  String.raw`\+\d{1,3}[ -]\d{1,4}(?:[ -]\d{3,4}){1,2}`,
  String.raw`\(?0\d{1,3}(?:\) ?|[ .-])\d{3,4}[ .-]\d{4}`,
  String.raw`0\d{8,10}`,
  // Accounts, cards and other codes in three parts or more.
  String.raw`\d{2,7}(?:-\d{2,7}){2,5}`,
  String.raw`\d{6}-\d{7}`,
]
const TELEPHONE = pattern(String.raw`(?<![\d.])(${FORMS.join('|')})(?!\d)`)
const LOCAL = /(?<![\d.-])(\d{3,4})-(\d{4})(?![\d-])/g
const UNBROKEN = /^(02|0\d\d)(\d{3,4})(\d{4})$/
/** The police, directory enquiries and the fire brigade. */
const SERVICE = pattern(String.raw`(?<!\d[,.]?|제)(11[249])(?![,.]?\d|${SCALE}|여| ?[%A-Za-z°~×÷+=/-])`)
const MAX_YEARS_APART = 150

export function readTelephoneNumbers(text: string): string {
  let read = rewrite(text, TELEPHONE, ([number]) => readGroups(number!.replace(UNBROKEN, '$1 $2 $3')))
  read = rewrite(read, LOCAL, ([exchange, line], { after }) => {
    const apart = Number(line) - Number(exchange)
    const areYears = apart > 0 && apart <= MAX_YEARS_APART && Number(line) < 2100
    const counter = counterAt(after)?.name
    return areYears || (counter && counter !== '번') ? undefined : readGroups(`${exchange} ${line}`)
  })
  return rewrite(read, SERVICE, ([number], { before, after }) =>
    counterAt(after) || /[$₩€¥£×÷+=/~-] ?$/.test(before) ? undefined : readGroups(number!),
  )
}

const readGroups = (number: string) =>
  ` ${digitNames(number.replace(/[^\d+]+/g, ' ')).replace('+', '플러스 ')}`
