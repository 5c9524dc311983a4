export default {
  'New project': '새 프로젝트',
  'Open project': '프로젝트 열기',
  'Close project': '프로젝트 닫기',
  'Import folders': '폴더 가져오기',
  'Import files': '파일 가져오기',
  Undo: '실행 취소',
  Redo: '다시 실행',
  'Keys and gestures': '키와 마우스 동작',
}
