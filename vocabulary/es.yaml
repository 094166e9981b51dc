# Spanish.
concepts:
  driver: motriz, conductora, conductor, impulsora
  drive: transmisión, accionamiento
  driven: conducida, conducido, accionada, accionado, impulsada, receptora, inducida, arrastrada
  fan: ventilador, extractor, turbina
  blower: soplante, soplador
  pump: bomba
  compressor: compresor
  machine: molino, chancadora, chancador, trituradora, criba, zaranda, harnero, agitador, mezcladora, transportador, elevador
  equipment: equipo, máquina, maq, activo
  belt: correa, banda, faja, correa trapezoidal, correa trapecial, correa dentada, correa en v, banda en v
  pulley: polea, piñón
  driven pulley: volante, polea cond
  idler: tensor, tensora
  gearbox: caja reductora
  reducer: reductor
  gearmotor: motorreductor, motoreductor
  inverter: variador
  shaft: eje, flecha
  bushing: buje, casquillo, manguito
  thing: filtro, rodamiento, balero, chumacera, cojinete, rodete, impulsor, acoplamiento, cadena, sello, aceite, grasa,
    guarda, protección
  tag: clave, identificación, etiqueta
  serial: ubicación técnica
  name: nombre, descripción, denominación, servicio
  site: planta, ubicación, emplazamiento
  number: código, cód, número, núm, referencia
  part-number: modelo
  type: tipo, especificación
  size: medida, tamaño
  make: marca, fabricante
  count: cantidad, cant, ctd, uds, unidades, piezas, pzas, número de, no de, n° de, n de, núm de, nro de
  count belt: no correas, n° correas, n correas, no bandas, n° bandas, no fajas, n° fajas, nro correas, núm correas
  section: perfil, sección
  length: longitud, largo, desarrollo, perímetro
  width: ancho, anchura
  teeth: dientes
  grooves: canales, ranuras, gargantas
  diameter: diámetro
  pitch: primitivo, paso
  outside: exterior
  center: entre ejes, entre centros, centros, entreejes, entre eje, e/c, dec
  distance: distancia
  power: caballaje, potencia, pot
  rating: capacidad
  speed: velocidad, vel, revoluciones, régimen, más rápido, más lento, más despacio
  poles: polos
  frequency: frecuencia
  ratio: relación, reducción
  service-factor: factor de servicio
  hours: horas
  temperature: temperatura, ambiente
  frame: carcasa, armazón
  starting: arranque
  unit: unidad, ud
  value: valor, símbolo, parámetro, concepto
  electrical: intensidad, corriente, voltaje, tensión, amperaje, fases
  flow: caudal, presión, altura
  stock: existencia, almacén, bodega, inventario, repuesto, refacción
  address: zona, sala, edificio, línea, nave
  derived: potencia de diseño, potencia corregida, potencia de cálculo, velocidad de la correa, velocidad lineal,
    velocidad de la banda, arco, ángulo
  other: precio, costo, coste, importe, fecha, último, última, próximo, próxima, cambio, revisión, estado, peso, año,
    responsable, criticidad, plazo, asunto, cliente, serie
  design: diseño
  actual: real, medido
  absorbed: absorbida, consumida
  recent: nuevo, nueva
  history: historial, bitácora
  nearby: junto a, detrás de
  times: veces, doble, mitad
  derived tension: tensión de correa, tensión correa
  lost: rota, rotas, falta, faltan
  mended: cambiada, cambiadas, sustituida, sustituidas
  not-fitted: anterior, nueva, nuevo, propuesta
  required: necesario, necesarias, requerido, requeridas, calculado
  max: máximo, máxima
  min: mínimo, mínima
  daily: día, diarias
  yearly: al año, /año, anuales
  per-belt: por correa, por banda
  small: menor, pequeña
  large: mayor, grande
  output: salida
  input: entrada
  supply: impulsión, inyección
  return: retorno
  exhaust: extracción
  filler: de, del, la, el, los, las, en, por, y, con, lado, instalada, instaladas, datos, aprox, placa, eléctrico, eléc,
    montada, montadas, hoy
  pieces: uds, ud, un, und, unid, pzas, pza, pz, piezas
  set: juego
  direct: directo, directa, acople directo, acoplamiento directo, acoplado
  nothing: ninguna, ninguno, no aplica, sin, vacío, vacía
  not: sin
  not-known: desconocido, s/d, sin dato, sin datos, pendiente, por medir, por confirmar, n/d
  good: bien, bueno, correcto
  ditto: ídem
  note: nota, elaboró, revisó
fields:
  supplier: proveedor, oferente, licitante
  notes: observaciones, obs, comentarios, notas
  machine: máquina accionada, tipo de equipo, tipo de máquina
units:
  in: pulg, pulgadas, plg
counts: {1: "una, uno", 2: "dos", 3: "tres", 4: "cuatro", 5: "cinco", 6: "seis", 7: "siete", 8: "ocho",
  10: "diez", 15: "quince", 20: "veinte", 30: "treinta"}
