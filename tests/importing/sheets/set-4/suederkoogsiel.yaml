style: "clean"
supplier: "Küstenwärme Süderkoogsiel GmbH"
valid_from: "2026-04-01"
prices:
- name: "Arbeitspreis"
  id: "AP"
  unit: "ct/kWh"
  formula: "prev(AP) * (0,6 * B/prev(B) + 0,4 * WP/prev(WP))"
  adjusts:
  - "01.04."
  round: "2"
  net: "11,43"
  gross: "13,60"
- name: "Grundpreis"
  id: "GP"
  unit: "€/Monat"
  formula: "prev(GP) * (0,35 + 0,65 * VPI/prev(VPI))"
  adjusts:
  - "01.04."
  round: "2"
  net: "45,54"
  gross: "54,19"
- name: "Anschluss stilllegen"
  unit: "€"
  net: "420,00"
  gross: "499,80"
- name: "Zähler prüfen lassen"
  unit: "€"
  net: "190,00"
  gross: "226,10"
- name: "Mahnung"
  unit: "€"
  vat: "none"
  net: "2,00"
symbols:
  B:
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "131,7"
    table: "61211-0003"
  WP:
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "166,0"
    table: "61111-0006"
    code: "CC13-77"
  VPI:
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "121,9"
    table: "61111-0002"
errors: []
