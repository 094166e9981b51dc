serving:
  en: The page is at the address above. Keep this window open; Ctrl-C or the page's Quit button ends it.
  ja: 上のアドレスでページを開けます。使い終わるまで、このウィンドウは閉じないでください。Ctrl-C か、ページの「終了」で終了します。
no_browser:
  en: No browser could be started. Copy the address into one.
  ja: ブラウザを起動できませんでした。アドレスをブラウザに貼り付けてください。
cannot_serve(why:message):
  en: "cannot serve the page: {$why}"
  ja: "ページを表示できません: {$why}"
cannot_serve_help:
  en: check that programs may listen on 127.0.0.1, or use `beltcheck check FILE -o audit.html`
  ja: 127.0.0.1 での待ち受けが許可されているか確認するか、`beltcheck check FILE -o audit.html` を使ってください
