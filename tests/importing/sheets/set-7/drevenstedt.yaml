supplier: "Wärmenetz Drevenstedt GmbH"
valid_from: "2026-04-01"
style: "clean"
prices:
- name: "Arbeitspreis"
  id: "AP"
  unit: "ct/kWh"
  net: "11,79"
  gross: "14,03"
  formula: "prev(AP) * (0,6 * HS/prev(HS) + 0,4 * WM/prev(WM))"
  adjusts:
  - "01.04."
  round: "2"
- name: "Grundpreis"
  id: "GP"
  unit: "€/Monat"
  net: "42,16"
  gross: "50,17"
  formula: "prev(GP) * (0,5 + 0,5 * TL/prev(TL))"
  adjusts:
  - "01.04."
  round: "2"
- name: "zusätzliche Ablesung"
  unit: "€"
  net: "25,00"
  gross: "29,75"
symbols:
  HS:
    base_year: "2021"
    window:
      months: "12"
      gap: "3"
    value: "124,8"
    table: "61241-0004"
  WM:
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "166,0"
    table: "61111-0006"
  TL:
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "117,3"
    table: "62231-0001"
errors: []
