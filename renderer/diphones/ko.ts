export default {
  'No diphones yet': '아직 다이폰이 없습니다',
  'A diphone runs from the middle of one phone to the middle of the next. Import recordings with phone labels, and Madi marks them all.':
    '다이폰은 한 음소의 중간에서 다음 음소의 중간까지입니다. 음소 레이블이 있는 녹음을 가져오면 Madi가 모두 표시합니다.',
  'a, a- or a-n': 'a, a-, a-n',
  'Filter diphones': '다이폰 거르기',
  '{count} diphone | {count} diphones': '다이폰 {count}개',
  'Chosen by hand': '직접 고름',
  'Let Madi choose': '자동으로 고르기',
  'Use this one': '이 후보 쓰기',
  Instances: '후보',
  '{count} instance | {count} instances': '후보 {count}개',
  'Best first': '좋은 순서',
  used: '사용',
  '{stem} at {seconds} s': '{stem}, {seconds}초',
}
