style: sloppy
supplier: "Wärmeversorgung Tessenow GmbH"
valid_from: "2025-07-01"
prices:
- name: "Arbeitspreis"
  unit: "ct/kWh"
  id: "AP"
  formula: "prev(AP) * (0,6 * E/prev(E) + 0,4 * M/prev(M))"
  adjusts:
  - "01.07."
  net: "12,93"
  gross: "15,39"
- name: "Grundpreis"
  unit: "€/m²/a"
  id: "GP"
  formula: "GP_0 * (0,5 + 0,5 * V/V_0)"
  adjusts:
  - "01.07."
  base: "?"
  net: "5,06"
  gross: "6,02"
- name: "Warmwasserpreis"
  unit: "€/m³"
  net: "11,90"
  gross: "14,16"
- name: "Abrechnungspreis"
  unit: "€/a"
  net: "38,50"
  gross: "45,82"
- name: "Nachfüllen von Heizwasser"
  unit: "€"
  net: "45,00"
  gross: "53,55"
- name: "Rücklastschrift"
  unit: "€"
  net: "4,00"
  vat: "none"
symbols:
  E:
    base_year: "2021"
    window: "?"
    value: "186,9"
    table: "61241-0004"
  M:
    base_year: "2020"
    window: "?"
    value: "172,8"
    code: "CC13-77"
  V:
    base: "110,2"
    base_period: "2022-01..2022-12"
    base_year: "2020"
    window:
      months: "12"
      gap: "6"
    value: "119,3"
    table: "61111-0002"
errors:
- {printed: "4,68", expected: "4,86", what: "GP0 in clause III; the calculation and the current price use 4,86"}
