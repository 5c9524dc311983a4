export default {
  'Previous utterance': '이전 발화',
  'Next utterance': '다음 발화',
  'Mark done, or not done': '완료 표시 또는 해제',
  'Mark done and go to the next': '완료하고 다음으로',
  Filter: '거르기',
  'Filter by name or text': '이름이나 문장으로 거르기',
  Utterances: '발화',
  'Utterances done': '완료한 발화',
  '{done} of {total} done': '{total}개 중 {done}개 완료',
  'Nothing to label yet': '아직 레이블링할 것이 없습니다',
  'Import recordings, and they open here with their labels.':
    '녹음을 가져오면 레이블과 함께 여기에 열립니다.',
  'Go to Corpus': '코퍼스로 가기',
  'Done, next': '완료, 다음',
  'This is the last utterance in the list.': '목록의 마지막 발화입니다.',
  'This is the first utterance in the list.': '목록의 첫 발화입니다.',
}
