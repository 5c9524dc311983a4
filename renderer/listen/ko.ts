export default {
  Listen: '듣기',
  'Go to Listen': '듣기로 가기',
  'Ways to listen': '듣는 방법',
  Speak: '말하기',
  Voice: '음성',
  'Add a voice': '음성 추가',
  'Add a voice…': '음성 추가…',
  'Take this voice off the list': '이 음성을 목록에서 빼기',
  'Build the voice and listen': '음성을 빌드하고 듣기',
  'This voice cannot be used': '이 음성은 쓸 수 없습니다',
  'Here a voice speaks what you type, and you mend what sounds wrong.':
    '여기서는 입력한 글을 음성이 말해 주고, 어색하게 들리는 곳을 고칠 수 있습니다.',
  '{count} unit | {count} units': '합성 단위 {count}개',
  '{name} (cannot be used)': '{name} (쓸 수 없음)',
  '{name} (this project)': '{name} (이 프로젝트)',
}
