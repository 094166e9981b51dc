checking: {en: Checking, ja: 診断中}
writing: {en: Writing the reports, ja: 報告書を作成中}
so_far(doing:message, drives:count):
  en: |-
    {$drives ->
      [one] {$doing}: 1 drive
     *[other] {$doing}: {$drives} drives
    }
  ja: "{$doing}: {$drives}台"
files(done:text, total:text):
  en: "{$done}/{$total} files"
  ja: "{$done}/{$total} ファイル"
