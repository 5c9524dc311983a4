// A message is its own English text. Each folder's `ko.ts` lists its messages, so the type checker
// finds any text that has no Korean.
import { createI18n } from 'vue-i18n'
import align from '../align/ko.ts'
import breaks from '../breaks/ko.ts'
import build from '../build/ko.ts'
import catalogue from '../catalogue/ko.ts'
import copying from '../copying/ko.ts'
import corpus from '../corpus/ko.ts'
import coverage from '../coverage/ko.ts'
import diphones from '../diphones/ko.ts'
import editor from '../editor/ko.ts'
import keys from '../keys/ko.ts'
import label from '../label/ko.ts'
import lexicon from '../lexicon/ko.ts'
import listen from '../listen/ko.ts'
import listeningTest from '../listening-test/ko.ts'
import menus from '../menus/ko.ts'
import phones from '../phones/ko.ts'
import prune from '../prune/ko.ts'
import record from '../record/ko.ts'
import recordings from '../recordings/ko.ts'
import review from '../review/ko.ts'
import script from '../script/ko.ts'
import search from '../search/ko.ts'
import settings from '../settings/ko.ts'
import start from '../start/ko.ts'
import team from '../team/ko.ts'
import widgets from '../widgets/ko.ts'
import app from './ko.ts'

const ko = {
  ...app,
  ...widgets,
  ...keys,
  ...menus,
  ...settings,
  ...start,
  ...catalogue,
  ...corpus,
  ...record,
  ...recordings,
  ...phones,
  ...lexicon,
  ...editor,
  ...label,
  ...align,
  ...script,
  ...search,
  ...review,
  ...breaks,
  ...diphones,
  ...build,
  ...prune,
  ...listen,
  ...coverage,
  ...copying,
  ...listeningTest,
  ...team,
}
const en = Object.fromEntries(Object.keys(ko).map((message) => [message, message]))

export type Message = keyof typeof ko
export type Language = 'en' | 'ko'

const { global: translator } = createI18n<false>({
  legacy: false,
  locale: 'en',
  messages: { en, ko },
  // A full stop in a message is no path.
  messageResolver: (messages, message) => (messages as Record<string, string>)[message] ?? null,
})

export const language = (): Language => translator.locale.value as Language

export function setLanguage(next: Language): void {
  translator.locale.value = next
}

/** `count` picks a side of "{count} file | {count} files", and is written with its thousands marked. */
export function t(message: Message, values: Record<string, string | number> = {}): string {
  const { count } = values
  if (typeof count !== 'number') return translator.t(message, values)
  return translator.t(message, { ...values, count: count.toLocaleString('en') }, count)
}

export const inBothLanguages = (message: Message): Record<Language, string> => ({
  en: translator.t(message, {}, { locale: 'en' }),
  ko: translator.t(message, {}, { locale: 'ko' }),
})
