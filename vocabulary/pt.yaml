# Portuguese. Words that Spanish has too are in es.yaml.
concepts:
  driver: motora, acionadora, mandante, condutora, motriz
  drive: transmissão, acionamento
  driven: movida, movido, acionada, acionado, mandada, conduzida
  fan: exaustor
  blower: soprador
  machine: moinho, britador, peneira, misturador, moenda, picador
  equipment: equipamento, ativo, patrimônio
  belt: correia, correia em v, correia dentada, correia sincronizadora
  pulley: polia
  idler: esticador, esticadora
  reducer: redutor
  gearmotor: motorredutor, motoredutor
  inverter: inversor
  shaft: eixo, veio
  bushing: bucha
  thing: rolamento, mancal, corrente de rolos, selo, óleo, graxa, proteção
  tag: identificação
  serial: local de instalação
  name: nome, descrição, designação, denominação, aplicação
  site: localização, fábrica
  type: especificação
  size: tamanho
  count: jogo c, jogo com, quantidade, qtde, qtd, quant
  count belt: no correias, n° correias, n correias
  section: seção, secção
  length: comprimento, compr
  width: largura
  teeth: dentes
  grooves: canais, gornes, ranhuras
  outside: externo
  bore: furo
  center: entre eixos, entre centros
  speed: rotação, rot, rotações, velocidade, mais rápido, mais lento
  frequency: frequência
  ratio: relação, redução
  service-factor: fator de serviço
  frame: carcaça
  starting: partida
  unit: unidade
  electrical: corrente, tensão, amperagem
  flow: vazão, pressão
  stock: estoque, almoxarifado, armazém, saldo
  address: setor, sector, prédio, linha
  derived: potência de projeto, velocidade da correia, velocidade periférica
  other: preço, custo, troca, substituição, periodicidade, situação, ano, responsável, criticidade, prazo, assunto
  design: projeto
  absorbed: absorvida
  recent: novo, nova
  history: histórico
  times: vezes, dobro, metade
  derived tension: tensão da correia
  lost: rompida, rompidas, faltando
  mended: trocada, trocadas, substituída, substituídas
  not-fitted: sobressalente, nova
  required: necessárias
  per-belt: por correia
  large: maior
  output: saída
  exhaust: exaustão
  filler: interno, do, da, dos, das, em, e, com, dados, elétrico
  pieces: pç, pçs, peças
  set: jogo
  direct: direto, direta, acoplamento direto, acoplamento
  nothing: nenhuma, não se aplica, sem, vazio, vazia
  not: não, sem
  good: bom
  not-known: desconhecido, a medir, a verificar, a confirmar, não informado, n/i
fields:
  supplier: fornecedor, proponente
  notes: observações, observação
  machine: máquina acionada
units:
  in: pol, polegadas
  rpm: rot/min
counts: {1: "uma", 2: "duas, dois", 3: "três", 4: "quatro", 5: "cinco", 6: "seis", 7: "sete", 8: "oito",
  10: "dez", 20: "vinte", 30: "trinta"}
