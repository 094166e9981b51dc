# Chinese, in simplified and traditional characters.
concepts:
  motor: 电机, 电动机, 马达, 電機, 馬達, 原动机
  driver: 主, 主动, 驱动, 主動, 驅動
  drive: 传动, 傳動
  driven: 从, 从动, 被动, 從動, 负载, 负载端, 主机, 主轴
  fan: 风机, 引风机, 风扇, 風機, 風車
  blower: 鼓风机
  pump: 泵, 水泵
  compressor: 压缩机, 空压机, 壓縮機, 空壓機
  machine: 破碎机, 粉碎机, 搅拌机, 输送机, 提升机, 磨机, 振动筛
  equipment: 设备, 机器, 机组, 机械, 资产, 機台, 机台
  belt: 皮带, 三角带, 三角皮带, V带, V型带, 窄V带, 同步带, 传动带, 胶带, 带, 皮帶, 三角帶, 帶
  pulley: 带轮, 皮带轮, 轮, 皮带盘, 同步带轮, 同步轮, 槽轮, 皮帶輪, 輪
  driven pulley: 飞轮
  idler: 张紧轮, 惰轮
  reducer: 减速机, 减速器, 减速箱
  gearmotor: 减速电机
  inverter: 变频, 变频器, 變頻
  shaft: 轴
  bushing: 锥套
  thing: 轴承, 軸承, 过滤器, 滤网, 叶轮, 联轴器, 链条, 密封, 润滑, 滚筒, 护罩, 防护罩
  tag: 位号, 代号, 位號, 工位号
  name: 名稱, 描述
  site: 工厂, 厂区, 安装位置, 安装地点, 地点
  number: 编号, 编码, 編號, 号, 代码
  serial: 序号, 序號, 项次, 項次
  part-number: 型号, 型號
  type: 规格, 类型, 标记, 类别
  size: 尺寸
  make: 厂家, 品牌, 制造商, 廠牌
  count: 用量, 单机用量, 數量, 装机数量
  count belt: 根数, 条数, 條數, 根數
  section: 带型, 槽型, 截面
  length: 长度, 長度, 带长, 节线长, 周长
  width: 宽度, 带宽, 宽
  teeth: 齿数, 齿, 齒數
  grooves: 槽数, 槽
  diameter: 直徑, 徑
  pitch diameter: 基准直径, 节径, 节圆直径, 節徑
  outside diameter: 外徑
  bore: 轴径, 孔径, 轴孔
  center: 中心距, 轴距, 轴间距
  distance: 距离
  power: 功率
  speed: 转速, 轉速, 转数, 测速
  poles: 极数, 极, 级数, 極數
  frequency: 频率, 頻率
  ratio: 传动比
  gearbox ratio: 减速比
  service-factor drive: 工况系数, 工作情况系数, 服务系数
  hours: 运行时间, 工作时间, 小时
  material: 材料, 材质
  temperature: 环境温度
  frame: 机座号
  starting: 启动, 起动
  unit: 单位
  value: 数值, 结果, 参数, 项目, 参数值
  electrical: 电压, 电流, 电源, 功率因数, 防护等级
  flow: 风量, 风压, 全压, 压力, 扬程, 产量, 排气量, 处理量
  stock: 库存, 庫存, 仓库, 库位, 货位, 备件数
  address: 车间, 区域, 工段, 部门, 楼层, 产线, 車間
  derived: 设计功率, 计算功率, 带速, 包角, 线速度, 修正系数, 压轴力, 初定, 初选, 节距, 增量
  other: 合同, 单价, 金额, 价格, 日期, 更换, 上次, 下次, 责任, 负责人, 班组, 状态, 重量, 质量, 噪声, 出厂, 物料, 检查, 编制, 审核
  design: 设计
  actual: 实际, 实测
  absorbed power: 轴功率
  recent: 变更后, 改造后
  history: 维修记录, 更换记录
  times: 倍, 一半
  derived tension: 张力, 张紧力
  lost: 断裂, 断了, 缺少
  mended: 更换, 已换
  not-fitted: 备用, 备件, 原
  required: 所需, 计算
  total: 合计, 总计, 小计
  daily: 每天, 每日, /天
  yearly: 每年
  per-belt: 单根
  output: 输出
  input: 输入
  supply: 送风
  return: 回风
  exhaust: 排风
  filler: 额定, 額定, 配用, 配套, 装机, 的, 侧, 端, 所在, 基准, 选用, 约, 信息, 每台, 单台
  pieces: 根, 条, 條, 件, 只
  set: 套, 组
  direct: 直联, 直连, 联轴器, 直驱, 直聯
  nothing: 无, 无皮带, 空槽
  not: 不, 看不清
  other suffix: 元
  good: 合格
  not-known: 不详, 未知, 待测, 待定, 未测, 待查, 待确认
  note: 说明
fields:
  supplier: 供应商, 投标人, 供货商
  notes: 备注, 備註
  machine: 工作机, 设备类型
units:
  mm: 毫米
  in: 英寸
  kw: 千瓦
  rpm: 转/分, 转/分钟, 转, 轉/分
  hz: 赫兹
counts: {1: "一", 2: "二, 两, 兩", 3: "三", 4: "四", 5: "五", 6: "六", 7: "七", 8: "八", 9: "九", 10: "十"}
