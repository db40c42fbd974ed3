# Kinds of real contract, with figures worked out separately in exact fractions.
a factor by return temperature:
  tariff: |
    quantities:
      ruecklauf: {name: Rücklauftemperatur, unit: °C}
      heizwasser: {name: Heizwasser, unit: m³, default: 0}
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, stated: 12.28}
      EP: {name: Emissionspreis, unit: ct/kWh, stated: 0.82}
      UP: {name: Umlagepreis, unit: ct/kWh, stated: 0.25}
      GP:
        name: Grundpreis
        unit: €/kW/a
        by: kW
        tiers: zones
        rows: [{up_to: 15, base: 96.72}, {up_to: 80, base: 61.05}, {up_to: 250, base: 51.22}, {base: 40.07}]
        factor:
          by: ruecklauf
          rows: [{up_to: 45, value: 0.7}, {up_to: 50, value: 0.8}, {up_to: 55, value: 1}, {up_to: 80, value: 1.4}, {value: 1.6}]
      HW: {name: Heizwasserpreis, unit: €/m³, base: 13.48}
  cost:
    --kw 160 --kwh 288000 --set ruecklauf=45: {GP: 6661.66, HW: 0.00, net: 45109.66, gross: 53680.50}
    --kw 15 --kwh 27000 --set ruecklauf=60: {net: 5635.62, gross: 6706.39}
  refused:
    --kw 15 --kwh 27000: "tarif.yaml:12: error: GP depends on Rücklauftemperatur in °C, which is not given. Give --set ruecklauf=…"
    --kw 15 --kwh 27000 --set rucklauf=60: Did you mean 'ruecklauf'?
    --kw 15 --kwh 27000 --set ruecklauf=warm: not a number
    --kw 15 --kwh 27000 --set ruecklauf=60 --set kW=3: kW is given twice
  findings: [missing-cases 8]
  sheet:
    - "Grundpreis: Faktor Rücklauftemperatur Faktor bis 45 °C 0,7 über 45 bis 50 °C 0,8"
    - mal Faktor 0,7 bis 1,6 je nach Rücklauftemperatur
    - Weitere Verbrauchspreise Preisbestandteil netto €/m³ brutto €/m³ Heizwasserpreis 13,48 16,04
  not on the sheet: [Einmalige Entgelte, So viel kostet ein Jahr]

flow in place of kW, and two kinds of water:
  valid_from: 2017-01-01
  tariff: |
    quantities:
      durchfluss: {name: Heizwasserdurchfluss, unit: l/h}
      warmwasser: {name: Warmwasser, unit: m³, default: 0}
      verlust: {name: Verlorenes Heizwasser, unit: m³, default: 0}
    sheet:
      cases: [{name: Wohnanlage, kwh: 288000, set: {durchfluss: 2500, warmwasser: 100}}]
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 3.99}
      GP:
        name: Grundpreis
        unit: €/(l/h)/a
        by: durchfluss
        tiers: zones
        rows: [{up_to: 1000, base: 3.86}, {up_to: 2000, base: 3.47}, {up_to: 4000, base: 3.12}, {up_to: 8000, base: 2.88}, {base: 2.62}]
      MP:
        name: Messpreis
        unit: €/a
        by: durchfluss
        tiers: steps
        rows: [{up_to: 2000, base: 95.95}, {up_to: 3000, base: 107.94}, {up_to: 6000, base: 119.94}]
      WW: {name: Warmwasserpreis, unit: €/m³, per: warmwasser, base: 4.99}
      VW: {name: Fehlmengenpreis, unit: Euro / m3, per: verlust, base: 4.62}
  cost:
    --on 2017-01-01 --kwh 288000 --set durchfluss=2500 --set warmwasser=100: {GP: 8890.00, WW: 499.00, VW: 0.00, net: 20988.14, gross: 24975.89}
  refused:
    --kwh 1 --set durchfluss=6001: MP has no row for 6001 l/h
  findings: []
  sheet:
    - netto €/(l/h)/a brutto €/(l/h)/a
    - über 1.000 bis 2.000 l/h 3,47 4,13
    - "Wohnanlage Heizwasserdurchfluss 2.500 l/h, Warmwasser 100 m³ 288.000 20.988,14 24.975,89"
    - "Annahmen: Verlorenes Heizwasser 0 m³"

one of two prices, in started blocks:
  tariff: |
    choices:
      station: {name: Übergabestation, options: {kunde: gehört dem Kunden, versorger: gehört dem Versorger}}
    prices:
      AP: {name: Arbeitspreis, unit: €/MWh, base: 113.70}
      GK: {name: Grundpreis, unit: €/5 m²/a, started: true, by: m², tiers: zones, when: {station: kunde}, rows: [{up_to: 30, base: 96.07, unit: €/a}, {base: 16.01}]}
      MP: {name: Messpreis, unit: €/Monat, base: 8.11}
      GV: {name: Grundpreis, unit: €/a, started: true, by: m², tiers: zones, when: {station: versorger}, rows: [{up_to: 30, base: 180.13}, {base: 30.02, unit: €/5 m²/a}]}
  cost:  # 180,13 + 23 * 30,02 = 870,59
    --m2 142 --kwh 15000 --set station=kunde: {GK: 464.30, net: 2267.12, gross: 2697.87}
    --m2 142 --kwh 15000 --set station=gehört dem Versorger: {GV: 870.59, net: 2673.41}
    --m2 30 --kwh 0 --set station=kunde: {GK: 96.07}
  refused:
    --m2 142 --kwh 15000: "It is one of: kunde; versorger. Give --set station=…"
    --m2 142 --kwh 15000 --set station=mieter: "has no option 'mieter'. It has: kunde; versorger"
  findings: [missing-cases 7]
  sheet:
    - "Grundpreis Übergabestation: gehört dem Kunden 114,32 €/a zzgl. 19,05 €/5 m²/a brutto, je nach Fläche Grundpreis Übergabestation: gehört dem Versorger 214,35"
    - Bei „Grundpreis“ gilt für Sie nur eine der Varianten.
    - Angefangene 5 m² werden voll berechnet.

prices above a load, and a row on request:
  valid_from: 2016-01-01
  tariff: |
    prices:
      AK: {name: Arbeitspreis, unit: ct/kWh, base: 7.25, when: {kW: {up_to: 100}}}
      AG: {name: Arbeitspreis, unit: ct/kWh, base: 5.14, when: {kW: {above: 100}}}
      LP: {name: Leistungspreis, unit: €/kW/a, base: 25.89, when: {kW: {above: 100}}}
      MP: {name: Messpreis, unit: €/a, by: kW, tiers: steps, rows: [{up_to: 100, base: 92.33}, {up_to: 200, base: 147.73}, {on_request: true}]}
  cost:
    --on 2016-01-01 --kw 15 --kwh 27000: {net: 2049.83}
    --on 2016-01-01 --kw 100 --kwh 1000: {net: 164.83}
    --on 2016-01-01 --kw 160 --kwh 288000: {net: 19093.33}
  refused:
    --kw 600 --kwh 1080000: "'nach Vereinbarung' for 600 kW"
  findings: []
  sheet:
    - 6,12 bis 8,63 ct/kWh brutto, je nach Anschlussleistung
    - über 200 kW – – nach Vereinbarung
    - Einfamilienhaus 15 27.000 2.049,83
    - "Preis nach Vereinbarung: Gewerbe."
  not on the sheet: ["12,39"]

one-off prices per kW in two variants:
  valid_from: 2013-01-01
  tariff: |
    choices:
      gebiet: {name: Gebiet, options: {bestand: Bestand, neubau: Neubaugebiet}}
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 5}
      BB: {name: Baukostenzuschuss, unit: €/kW, once: true, by: kW, tiers: zones, when: {gebiet: bestand}, rows: [{up_to: 15, base: 2084.03, unit: €}, {up_to: 150, base: 104.36}, {base: 52.18}]}
      BN: {name: Baukostenzuschuss, unit: €, once: true, by: kW, tiers: zones, when: {gebiet: neubau}, rows: [{up_to: 15, base: 4168.06}, {up_to: 150, base: 130.45, unit: €/kW}, {base: 60.01, unit: €/kW}]}
  cost:
    --kwh 1000: {net: 50.00}
  findings: []
  sheet:
    - "Baukostenzuschuss bis 15 kW Gebiet: Bestand 2.084,03 2.480,00 €"
    - "Baukostenzuschuss über 15 bis 150 kW Gebiet: Neubaugebiet 130,45 155,24 €/kW"
    - Einfamilienhaus 15 27.000 1.350,00
  not on the sheet: [Annahmen]

a flat first zone needs no load, and is no part of the headline:
  tariff: |
    prices:
      AP: {name: Arbeitspreis, unit: €/a, by: kWh, tiers: zones, rows: [{up_to: 4000, stated: 500}, {stated: 11, unit: ct/kWh}]}
      EP: {name: Emissionspreis, unit: ct/kWh, stated: 2}
  cost:
    --kwh 10000: {AP: 1160.00, EP: 200.00}
  sheet:
    - Verbrauchspreis gesamt 15,47 ct/kWh brutto, über 4.000 kWh Arbeitspreis 595,00 €/a brutto, bis 4.000 kWh

other units, and rows and factors by a choice:
  tariff: |
    quantities:
      wohnungen: {name: Wohnungen, unit: Wohnung, default: 1}
      kaelte: {name: Kälte, unit: kWh, default: 0}
    choices:
      art: {name: Gebäudeart, options: {efh: Einfamilienhaus, mfh: Mehrfamilienhaus, gewerbe: Gewerbe}}
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, per: kWh, base: 10, factor: {by: art, rows: [{label: efh, value: 1}, {label: Mehrfamilienhaus, value: 0.95}]}}
      KP: {name: Kältepreis, unit: €/MWh, per: kaelte, base: 80}
      FP: {name: Flächenpreis, unit: €/m²/Monat, base: 0.40, when: {art: [mfh, gewerbe], wohnungen: {above: 2}}}
      LP: {name: Leistungspreis, unit: €/MW/a, base: 30000}
      BP: {name: Blockpreis, unit: €/3 kW/a, base: 10}
      ZP: {name: Zonenpreis, unit: €/5 kW/a, started: true, by: kW, tiers: zones, rows: [{up_to: 12, base: 50, unit: €/a}, {base: 7}]}
      WP: {name: Abrechnung, unit: €/Wohnung/a, vat: reduced, by: art, rows: [{label: efh, base: 20}, {label: mfh, base: 15}, {label: gewerbe, on_request: true}]}
  cost:  # 10/3 * 20; 50 + 2 * 7; 19 % of 2440,67 and 7 % of 60
    --kw 20 --kwh 10000 --m2 150 --set art=mfh --set wohnungen=4 --set kaelte=500: {AP: 950.00, KP: 40.00, FP: 720.00, LP: 600.00, BP: 66.67, ZP: 64.00, WP: 60.00, vat: 467.93}
    --kw 17 --kwh 10000 --set art=efh: {AP: 1000.00, ZP: 57.00, WP: 20.00}
  refused:
    --kw 1 --kwh 1 --set art=gewerbe: AP has no row for 'gewerbe' under 'factor'
    --kw 1 --kwh 1 --set art=mfh --set wohnungen=3: Give --m2
  findings: [left-out 11]
  sheet:
    - 11,31 bis 11,90 ct/kWh brutto, je nach Gebäudeart
    - "Annahmen: Wohnungen 1, Kälte 0 kWh und Gebäudeart „Einfamilienhaus“."

a customer whom no condition takes in:
  tariff: |
    prices:
      A: {name: A, unit: ct/kWh, base: 10, when: {kW: {above: 20}}}
  refused:
    --kw 15 --kwh 1: No price applies to this customer

levies alone are no price of heat:  # made up; (10 + 1,2) * 1,19 = 13,328
  tariff: |
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, when: {kW: {up_to: 100}}}
      EP: {name: Emissionspreis, unit: ct/kWh, base: 1.2}
      GP: {name: Grundpreis, unit: €/kW/a, by: kW, tiers: steps, rows: [{up_to: 100, base: 40}, {on_request: true}]}
      LP: {name: Leistungspreis, unit: €/kW/a, base: 5, when: {kW: {above: 50}}}
  prices:
    2025-01-01: {AP: 10.00 11.90}
  sheet: ["13,33 ct/kWh brutto, bis 100 kW", "Der Preis gilt für die gesamte Leistung."]
  not on the sheet: ["1,43 bis", gesamt über 100 kW]

a table of stated prices names a row by its option:  # made up
  files:
    preise.csv: "Preis;Zeile;Gültig ab;Netto\nGP;Neubau;01.01.2025;100\nGP;alt;01.01.2025;200\n"
  tariff: |
    stated: preise.csv
    choices:
      ort: {name: Gebiet, options: {alt: Bestand, neu: Neubau}}
    prices:
      GP: {name: Grundpreis, unit: €/a, by: ort, rows: [{label: Bestand}, {label: neu}]}
  prices:
    2025-01-01: {GP 1: 200.00 238.00, GP 2: 100.00 119.00}

a surcharge is not the price of heat:  # made up
  tariff: |
    prices:
      W: {name: Wärmepreis, unit: ct/kWh, base: 10}
      Z: {name: Zuschlag zum Arbeitspreis, unit: ct/kWh, base: 2, when: {kW: {up_to: 10}}}
  prices:
    2025-01-01: {W: 10.00 11.90}
  sheet: ["11,90 bis 14,28 ct/kWh brutto"]
