import { expect, test } from 'vitest'
import { annotationOf, edited } from '../../common/test-support.ts'
import { unitName, unitsOf } from './unit-names.ts'

const phoneSet = { name: 'etri', classes: { vowel: ['a', 'E'], nasal: ['O', 'N'] } }
const names = (annotation) => unitsOf(annotation, [100, 300], phoneSet).map(unitName).join(' ')

test('학생 between breaks 3 and 4 has the names of Kim, Lee and Hirose', () => {
  const annotation = annotationOf('a:80 sil:200 h:50 a:70 K:60 S:90 E:80 O:110 sil:500 a:80')
  expect(names(annotation)).toBe('#4a3# #3h0a h0a0K a0K0S K0S0E S0E1O E0O4# #4a4#')
})

test('a word edge is break 1 and keeps its context, and its closed syllable is not marked', () => {
  expect(names(annotationOf('a:50 N:50 g:50 a:50', '안:100 가:100'))).toBe('#4a0N a0N1g N1g0a g0a4#')
})

test('a break marked without silence counts as a pause', () => {
  const marked = edited(annotationOf('a:50 N:50 g:50 a:50'), { type: 'setBreak', index: 1, level: 2 })
  expect(names(marked)).toBe('#4a1N a0N2# #2g0a g0a4#')
})

test('the vowel is found behind a cluster, but not in the word before', () => {
  expect(names(annotationOf('a:50 s:50 t:50'))).toBe('#4a1s a0s0t s0t4#')
  expect(names(annotationOf('a:50 t:50 s:50', 'at:100 s:50'))).toBe('#4a0t a0t1s t1s4#')
})
