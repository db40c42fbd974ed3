style: "sloppy"
supplier: "Holzenergie Brakemeier GbR"
valid_from: "?"
prices:
- name: "Wärmepreis"
  id: "WP"
  unit: "ct/kWh"
  formula: "?"
  adjusts:
  - "01.01."
  base: "8,40"
  net: "9,81"
- name: "Grundpreis"
  id: "GP"
  unit: "€/kW/a"
  formula: "GP_0 * (0,7 + 0,3 * LI/LI_0)"
  adjusts:
  - "01.01."
  base: "?"
  net: "24,60"
- name: "Messgeld"
  unit: "€/a"
  net: "60,00"
- name: "Notdiensteinsatz bei Kundenverschulden"
  unit: "€"
  net: "95,00"
symbols:
  HI:
    base: "118,0"
    window:
      months: "12"
      gap: "?"
    value: "139,2"
  OEL:
    base: "84,50"
    window:
      months: "12"
      gap: "?"
    value: "97,30"
  LI:
    base: "103,6"
    window: "?"
    value: "112,2"
errors: []
