import { expect, test } from 'vitest'
import { roughRange, workByAuthor, workByDay, workingDaysFor } from './work-sums.ts'

const shift = (day, author, hours, id) => ({
  ...{ day: `2030-01-0${day}`, author, edits: 10 * hours, workSeconds: 3600 * hours },
  ...{ touchedIds: [id], finishedIds: [id] },
})
const WORK = [shift(1, 'a', 1, 1), shift(1, 'b', 2, 2), shift(2, 'b', 2, 3), shift(5, 'a', 1, 4)]

test('work is summed by day, latest first, and by author, busiest first', () => {
  expect(workByDay(WORK).map(({ name, edits }) => `${name} ${edits}`)).toEqual([
    '2030-01-05 10',
    '2030-01-02 20',
    '2030-01-01 30',
  ])
  expect(workByAuthor(WORK)).toMatchObject([
    { name: 'b', workSeconds: 4 * 3600, finishedIds: [2, 3] },
    { name: 'a', workSeconds: 2 * 3600, finishedIds: [1, 4] },
  ])
})

test('days left are days of work, whatever lay between them, and need three to go by', () => {
  const estimate = { workSeconds: [10 * 3600, 16 * 3600], sampleSize: 10 }
  expect(workingDaysFor(estimate, workByDay(WORK))).toBe('5–8')
  expect(workingDaysFor(estimate, workByDay(WORK.slice(0, 3)))).toBeNull()
})

test('a range claims no more than two figures', () => {
  expect([roughRange(1234, 1489), roughRange(4.8, 5.3), roughRange(0, 2.2)]).toEqual([
    '1,200–1,500',
    '5',
    '1–2',
  ])
})
