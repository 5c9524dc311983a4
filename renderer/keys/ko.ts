export default {
  Keys: '키',
  Mouse: '마우스',
  'Key preset': '키 배치',
  'A browser keeps this key for itself. It works in the desktop app.':
    '브라우저가 먼저 가져가는 키입니다. 데스크톱 앱에서는 쓸 수 있습니다.',
  'Find a command or a key': '명령 또는 키 찾기',
  'Add a key': '키 추가',
  'Remove {key}': '{key} 지우기',
  'Press the keys, or Esc to cancel': '키를 누르세요. 취소는 Esc',
  '{key} is the key of “{command}”.': '{key} 키는 “{command}” 명령이 쓰고 있습니다.',
  'Move it here': '이 명령으로 옮기기',
  'Back to the preset': '기본 키로 되돌리기',
  'Reset all': '모두 되돌리기',
  'Press again to reset {count} command | Press again to reset {count} commands':
    '한 번 더 누르면 명령 {count}개를 되돌립니다',
}
