# French.
concepts:
  motor: moteur
  driver: motrice, menante, menant, entraînante
  drive: entraînement
  driven: réceptrice, récepteur, récept, menée, mené, entraînée, entraîné
  fan: ventilateur, ventilo, extracteur, turbine, cta
  blower: surpresseur, soufflante
  pump: pompe
  compressor: compresseur
  machine: broyeur, concasseur, crible, agitateur, mélangeur, convoyeur, élévateur
  equipment: équipement, équipt, appareil, matériel, installation
  belt: courroie, courr, courroie trapézoïdale, courroie crantée, courroie dentée
  pulley: poulie
  driven pulley: volant
  idler: galet, galet tendeur
  reducer: réducteur
  gearmotor: motoréducteur
  inverter: variateur
  shaft: arbre
  bushing: moyeu
  thing: filtre, roulement, palier, roue, accouplement, chaîne, garniture, huile, graisse, graissage, carter
  tag: repère, rep, identifiant
  serial: poste technique
  name: nom, désignation, libellé, fonction, intitulé
  site: localisation, emplacement, usine, lieu
  number: numéro, référence, réf
  part-number: modèle
  size: taille
  make: marque, fabricant, constructeur
  count: nombre, nb, nbre, nbr, quantité, qté, qt
  count belt: brins
  length: longueur, long, développé, circonférence
  width: largeur
  teeth: dents
  grooves: gorges, gorge
  diameter: diamètre
  pitch: primitif, primitive, prim
  outside: extérieur
  bore: alésage
  center: entraxe, entre-axe, entr'axe
  motor power: force du moteur, force moteur
  power: puissance, puiss
  speed: vitesse, vit, régime, vite, plus rapide, plus lent
  poles: pôles
  frequency: fréquence
  ratio: rapport
  service-factor: facteur de service, coefficient de service
  hours: heures
  hours daily: h/j, h/jour
  hours yearly: h/an
  material: matière
  temperature: température, ambiante
  frame: bâti, hauteur d'axe
  starting: démarrage
  unit: unité
  value: valeur, symbole, paramètre, caractéristique
  electrical: intensité, courant, rendement, alimentation
  flow: débit, pression, hmt
  stock: magasin, casier
  address: local, bâtiment, bât, atelier, secteur, étage, niveau, ligne
  derived: puissance de calcul, puissance corrigée, vitesse linéaire, vitesse de la courroie, vitesse courroie, enroulement
  other: ot, prix, coût, montant, dernier, dernière, prochain, prochaine, remplacement, changement, périodicité, état, poids,
    masse, année, mise en service, criticité, délai, objet, intervenant, visite, visa, signature
  design: théorique, prévu
  actual: mesuré, mesurée, réel, réelle
  absorbed: absorbée
  recent: nouveau, nouvelle
  history: historique
  nearby: derrière, près de
  times: fois, doublé, doublée, moitié
  derived tension: tension courroie, tension de courroie
  lost: cassée, cassées, manquante, manquantes
  mended: remplacée, remplacées, changée, changées
  not-fitted: ancien, ancienne, rechange, nouvelle
  required: nécessaire, requis, calculé
  max: maxi, maximale
  min: mini, minimale
  daily: jour
  yearly: par an, /an
  per-belt: par courroie
  small: petite, petit
  output: sortie
  input: entrée
  supply: soufflage
  return: reprise
  exhaust: extraction
  filler: de, du, des, la, le, les, d', l', par, et, au, à, sur, côté, nominale, installée, env, environ, retenu, retenue, électrique
  pieces: pce, pces, pièces
  set: jeu
  direct: accouplement, accouplement direct, entraînement direct, roue libre
  nothing: aucun, aucune, néant, sans, sans objet, vide
  not: non, pas
  good: bon, ras, conforme
  not-known: inconnu, nc, à mesurer, à relever, à vérifier, à confirmer, non relevé
fields:
  supplier: fournisseur, soumissionnaire
  notes: observation, remarque, commentaire
  machine: machine entraînée, type de machine
  torque: couple
units:
  in: pouces, po
  rpm: tr/min, tr/mn, t/min, t/mn, trs/min, tours/min, tr min, tpm
  ps: ch
counts: {1: "une", 2: "deux", 3: "trois", 4: "quatre", 5: "cinq", 6: "six", 7: "sept", 8: "huit",
  10: "dix", 11: "onze", 15: "quinze", 20: "vingt", 30: "trente"}
