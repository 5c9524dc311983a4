export default {
  "From a speaker's recordings to a voice database": '화자의 녹음에서 음성 데이터베이스까지',
  Start: '시작',
  'Start from your own recordings and labels': '가지고 있는 녹음과 레이블로 시작합니다',
  'Go on where you left off': '하던 작업을 이어서 합니다',
  'Try the demo': '데모 둘러보기',
  'Synthetic Korean speech, with label errors to find': '레이블 오류가 숨어 있는 한국어 합성 음성입니다',
  'Recent projects': '최근 프로젝트',
  'The projects that you open will be listed here.': '열어 본 프로젝트가 여기에 나옵니다.',
}
