# The figures as published. The gross price of Qn 60 is wrong; nine others are a cent off, rightly.
format: 1
title: Drei Netze
valid_from: 2025-04-01
gross_from: exact_net
networks: {ost: Ost/Mitte, sued1: Süd I, sued2: Süd II}
prices:
  GP:
    name: Grundpreis
    unit: €/kW/a
    text: |
      Basispreis Nord-Ost: #BEZUG!
    stated:
      ost: {net: 87.50, gross: 104.13}
      sued1: {net: 63.90, gross: 76.05}
      sued2: {net: 63.33, gross: 75.36}
  AP:
    name: Arbeitspreis
    unit: €/MWh
    adjusts: [01.04., 01.10.]
    stated:
      ost: {net: 75.07, gross: 89.34}
      sued1: {net: 131.94, gross: 157.00}
      sued2: {net: 135.15, gross: 160.82}
  EP:
    name: Emissionspreis
    unit: €/MWh
    adjusts: [01.01., 01.04., 01.10.]
    stated:
      2025-04-01:
        ost: {net: 6.17, gross: 7.34}
        sued1: {net: 7.06, gross: 8.40}
        sued2: {net: 7.04, gross: 8.38}
      2025-10-01:
        ost: {net: 5.46, gross: 6.49}
        sued1: {net: 6.25, gross: 7.43}
        sued2: {net: 6.23, gross: 7.41}
  MP:
    name: Messpreis
    unit: €/Monat
    by: meter
    rows:
      - {label: Qn 2.5, stated: {net: 9.97, gross: 11.87}}
      - {label: Qn 6, stated: {net: 15.87, gross: 18.88}}
      - {label: Qn 10, stated: {net: 18.99, gross: 22.60}}
      - {label: Qn 15, stated: {net: 22.78, gross: 27.11}}
      - {label: Qn 25, stated: {net: 27.91, gross: 33.22}}
      - {label: Qn 40, stated: {net: 30.31, gross: 36.07}}
      - {label: Qn 60, stated: {net: 38.55, gross: 41.25}}
