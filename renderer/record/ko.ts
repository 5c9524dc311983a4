export default {
  Record: '녹음',
  'Go to Record': '녹음으로 가기',
  'Parts of Record': '녹음의 구성',
  'Nothing to record yet': '아직 녹음할 것이 없습니다',
  '{count} prompt added. | {count} prompts added.': '프롬프트 {count}개를 추가했습니다.',
  '{count} was in the list already. | {count} were in the list already.': '{count}개는 이미 목록에 있습니다.',
}
