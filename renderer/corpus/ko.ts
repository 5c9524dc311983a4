export default {
  'No labels': '레이블 없음',
  'To check': '검토 전',
  Edited: '수정됨',
  Done: '완료',

  'Flag the utterance': '발화에 깃발 표시',
  'Write a note': '메모 쓰기',
  Flagged: '깃발',
  'Has a note': '메모 있음',
  'Note on {stem}': '{stem} 메모',
  'Note: {note}': '메모: {note}',
  'Save the note': '메모 저장',
  'Enter saves, Shift+Enter adds a line, Esc cancels': 'Enter 저장, Shift+Enter 줄 바꿈, Esc 취소',
}
