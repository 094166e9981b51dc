# The register that the page starts from. No name may hold a comma.
file_name: {en: made-up-example.csv, ja: 架空の記入例.csv}
exhaust_fan: {en: Exhaust fan, ja: 排気ファン}
supply_fan: {en: Supply fan, ja: 給気ファン}
cooling_pump: {en: Centrifugal pump for cooling water, ja: 冷却水用遠心ポンプ}
transfer_pump: {en: Centrifugal pump for transfer, ja: 移送用遠心ポンプ}
belt_conveyor: {en: Belt conveyor, ja: ベルトコンベヤ}
compressor: {en: Air compressor, ja: 空気圧縮機}
