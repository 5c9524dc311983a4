export default {
  'Previous utterance': '이전 발화',
  'Next utterance': '다음 발화',
  'Mark done, or not done': '완료 표시 또는 해제',
  'Mark done and go to the next': '완료하고 다음으로',
}
