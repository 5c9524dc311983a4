import { expect, test } from 'vitest'
import { EDIT_NAMES } from '../../common/edits.ts'
import { setLanguage } from './i18n.ts'
import { SERVER_KO } from './server-ko.ts'
import { fromServer, serverKorean } from './server-text.ts'

const SOURCES = import.meta.glob<string>(
  ['../../{main,common}/**/*.ts', './connection.ts', '!**/*.test.ts'],
  {
    eager: true,
    query: '?raw',
    import: 'default',
  },
)

test.each([
  ['move boundary in demo_001', 'demo_001에서 경계 옮기기'],
  ['relabel in a day in May $&', 'a day in May $&에서 레이블 고치기'],
  ['replace 1,200 labels with "a"', '레이블 1,200개를 "a"(으)로 바꾸기'],
  ['Writing labels', '레이블 쓰는 중'],
  ['Writing units.db', 'units.db 쓰는 중'],
  [
    '"Building" is still running. Wait for it, or cancel it.',
    '빌드 작업이 아직 진행 중입니다. 기다리거나 취소하세요.',
  ],
])('"%s" is put into Korean', (english, korean) => {
  setLanguage('ko')
  expect(fromServer(english)).toBe(korean)
  setLanguage('en')
  expect(fromServer(english)).toBe(english)
})

test('an unknown sentence stays whole, though a part of it fits a shape', () => {
  setLanguage('ko')
  expect(fromServer('It has no labels in it.')).toBe('It has no labels in it.')
})

test('every kind of edit has a Korean name', () => {
  expect(Object.values(EDIT_NAMES).filter((name) => !serverKorean(name))).toEqual([])
})

test('each refusal is one that the server still says', () => {
  const source = Object.values(SOURCES).join('\n')
  const isSaid = (sentence: string) => sentence.split(/\{\w+\}/).every((words) => source.includes(words))
  const refusals = Object.keys(SERVER_KO).filter((text) => text.endsWith('.'))
  expect(refusals.filter((sentence) => !isSaid(sentence))).toEqual([])
})
