# German. A compound such as Motornennleistung is found from its parts.
concepts:
  motor: motor, elektromotor, drehstrommotor, antriebsmaschine, motorseitig
  driver: treibend, treibende, treib, antriebsseitig, antriebsseite, antriebsscheibe
  drive: antrieb, trieb, riementrieb
  driven: getrieben, getriebene, getr, angetrieben, angetriebene, abtrieb, abtriebsseitig, gegen, maschinenseitig
  fan: ventilator, vent, lüfter, luefter
  blower: gebläse, geblaese
  pump: pumpe
  compressor: kompressor, verdichter
  machine: brecher, mühle, rührwerk, mischer, förderer, sieb, säge, elevator, walze
  equipment: anlage, maschine, masch, aggregat, gerät, betriebsmittel, objekt, inventar
  belt: riemen, keilriemen, schmalkeilriemen, zahnriemen, rippenriemen, antriebsriemen, kr
  pulley: scheibe, riemenscheibe, keilriemenscheibe, keilscheibe, zahnscheibe, zahnriemenscheibe, rs, krs
  driver pulley: antriebsscheibe
  driven pulley: schwungrad
  idler: spannrolle
  gearbox: getriebe
  gearmotor: getriebemotor
  shaft-mounted: aufsteckgetriebe
  inverter: frequenzumrichter, umrichter, fu
  shaft: welle
  bushing: buchse, spannbuchse, taperbuchse, nabe
  thing: lager, kugellager, wälzlager, laufrad, kupplung, kette, dichtung, öl, fett, schmierung, erhitzer, heizung,
    heiz, kühler, kälte, schalldämpfer, klappe, heizregister, register, schutz, haube
  tag: kennzeichen, kennzeichnung, kennung, akz, bmk, inv nr
  name: bezeichnung, bez, benennung, beschreibung, kurztext, verwendung
  site: standort, werk, ort, einbauort, aufstellort
  number: nummer
  serial: lfd nr, lfd, technischer platz, techn platz
  type: ausführung
  size: größe, groesse, abmessung
  make: hersteller, fabrikat
  count: anzahl, anz, menge, stückzahl, stück, stk, stck, zahl
  section: profil
  length: länge, laenge, richtlänge, wirklänge, umfang
  width: breite
  teeth: zähne, zähnezahl, zaehne
  grooves: rillen, rillig, rillenzahl, rille
  diameter: durchmesser, durchm, dm
  pitch: wirk, richt, teilkreis
  outside: außen
  bore: bohrung, wellendurchmesser
  center: achsabstand, achsabst, wellenabstand, achsenabstand, achsmaß, mittenabstand
  distance: abstand
  power: leistung, leist
  speed: drehzahl, drehz, schneller, langsamer
  poles: polzahl, polig, pole
  frequency: frequenz, netzfrequenz
  ratio: übersetzung, uebersetzung, übersetzungsverhältnis, untersetzung
  service-factor drive: betriebsfaktor, belastungsfaktor
  hours: betriebsstunden, stunden, std/tag, laufzeit, betriebsdauer, betriebszeit
  material: werkstoff
  temperature: temperatur, umgebung
  frame: baugröße
  starting: anlauf, anlaufart
  unit: einheit, me
  value: wert, formelzeichen, zeichen, merkmal
  electrical: strom, spannung, wirkungsgrad, schutzart
  flow: volumenstrom, luftmenge, druck, pressung, förderhöhe, fördermenge, durchsatz
  stock: bestand, lagerort, lagerplatz, mindestbestand, vorrat
  address: raum, gebäude, halle, bereich, etage, abteilung, linie
  derived: drehmoment, berechnungsleistung, riemengeschwindigkeit, umschlingungswinkel, umschlingung, trumlänge, achskraft,
    winkelfaktor, längenfaktor, biegefrequenz, vorläufig, teilung
  other: berechnung, preis, kosten, kostenstelle, kst, letzte, letzter, nächste, nächster, wechsel, wartung, intervall, baujahr,
    zustand, gewicht, schall, schalldruckpegel, material nr, mat nr, artikel nr, bearbeiter, monteur, prüfung, kunde, projekt
  design: soll, auslegung
  actual: ist, gemessen, vorhanden, tatsächlich, tatsächlicher
  absorbed power: wellenleistung, leistungsbedarf
  recent: neu, nachher
  history: historie, logbuch
  nearby: neben, hinter
  times: fach, doppelt, doppelte, verdoppelt, halbe, halbiert
  derived tension: riemenspannung, trumkraft
  lost: gerissen, fehlt, fehlen
  mended: ersetzt, erneuert, gewechselt, getauscht
  not-fitted: ersatz, reserve, neu
  required: erforderlich, erforderliche, erf, errechnet, berechnet, berechnete
  total: summe, gesamt
  daily: pro tag, /tag, täglich
  yearly: pro jahr, /jahr, jährlich
  per-belt: je riemen, pro riemen
  small: klein, kleine
  large: groß, große
  supply: zuluft
  exhaust: abluft, fortluft
  filler: der, die, das, des, am, an, für, und, je, pro, mit, nenn, bemessung, seite, daten, ca, gewählt, gewählte, art
  pieces: stück, stk, stck, st, fach
  set: satz
  direct: direkt, direktantrieb, direktgetrieben, gekuppelt, kupplung, freiläufer
  nothing: kein, keine, keiner, ohne, entfällt, leer
  not: nicht
  not-known: unbekannt, k a, nicht bekannt, nicht gemessen, nicht lesbar, offen
  good: gut, io, in ordnung
  ditto: dito, dto
  note: hinweis, anmerkung, erstellt, geprüft
fields:
  supplier: lieferant, bieter, anbieter
  notes: bemerkung, anmerkung
  machine: arbeitsmaschine, maschinenart
  torque: drehmoment
  adjustment.inward: verstellweg zum auflegen
  adjustment.outward: verstellweg zum spannen
units:
  in: zoll
  rpm: u/min, upm, u min
counts: {1: "ein, eins", 2: "zwei", 3: "drei", 4: "vier", 5: "fünf", 6: "sechs", 7: "sieben", 8: "acht",
  10: "zehn", 11: "elf", 15: "fünfzehn", 20: "zwanzig", 30: "dreißig"}
