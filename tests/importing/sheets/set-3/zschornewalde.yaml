style: clean
supplier: "Städtische Werke Zschornewalde GmbH"
valid_from: "2025-01-01"
prices:
- name: "Leistungspreis"
  unit: "€/kW/a"
  id: "LP"
  formula: "LP_0 * (0,46 * L/L_0 + 0,54 * ID/ID_0)"
  adjusts:
  - "01.01."
  round:
  - "5"
  - "2"
  base: "47,71"
  net: "53,43"
  gross: "63,58"
- name: "Arbeitspreis"
  unit: "€/MWh"
  id: "AP"
  formula: "AP_0 * (0,18 + 0,52 * THE/THE_0 + 0,30 * WPI/WPI_0)"
  adjusts:
  - "01.01."
  round:
  - "5"
  - "2"
  base: "66,30"
  net: "99,16"
  gross: "118,00"
- name: "Emissionspreis"
  unit: "€/MWh"
  id: "EP"
  formula: "B * (1 - z) * EUA"
  adjusts:
  - "01.01."
  round:
  - "5"
  - "2"
  net: "8,96"
  gross: "10,66"
- name: "Umlagenpreis"
  unit: "€/MWh"
  id: "UP"
  formula: "(SU + BU) * k * 10"
  adjusts:
  - "01.01."
  - "01.04."
  - "01.07."
  - "01.10."
  round:
  - "5"
  - "2"
  net: "3,53"
  gross: "4,20"
- name: "Messpreis"
  unit: "€/Monat"
  by: "kW"
  tiers: "steps"
  rows:
  - up_to: "50"
    net: "9,20"
    gross: "10,95"
  - up_to: "200"
    net: "18,40"
    gross: "21,90"
  - up_to: "500"
    net: "27,60"
    gross: "32,84"
  - net: "41,40"
    gross: "49,27"
- name: "Mahnkosten"
  unit: "€"
  net: "2,00"
  vat: "none"
- name: "Rechnungskopie"
  unit: "€"
  net: "5,00"
  gross: "5,95"
- name: "Zusatzablesung"
  unit: "€"
  net: "32,00"
  gross: "38,08"
symbols:
  L:
    base: "101,8"
    base_year: "2020"
    window:
      months: "12"
      gap: "6"
    value: "110,9"
    table: "62221-0002"
    code: "WZ08-D"
  ID:
    base: "100,0"
    base_year: "2021"
    window:
      months: "12"
      gap: "6"
    value: "114,6"
    table: "61241-0004"
    code: "GP-X008"
  THE:
    base: "24,150"
    window:
      months: "12"
      gap: "3"
    value: "36,420"
  WPI:
    base: "96,6"
    base_year: "2020"
    window:
      months: "12"
      gap: "6"
    value: "171,1"
    table: "61111-0006"
    code: "CC13-77"
  EUA:
    window:
      months: "12"
      gap: "3"
    value: "68,45"
  z:
    value: "0,23"
  B:
    value: "0,170"
  SU:
    value: "0,299"
  BU:
    value: "0,000"
  k:
    value: "1,18"
errors: []
