# Made-up index files, and what `index show --json` gives for each.
a code with spaces, beside a shorter one:
  file: |
    Monat/Jahr;2021 = 100;
    ;GP19-1920 26 Öle;GP19-1920 26 007 Heizöl
    Jan 24;110,0;120,5
  options: --code GP19-192026007
  gives: {base: 2021=100, values: {2024-01: "120.5"}}

two calendars on one sheet:
  file: |
    ;Jan;Feb;Mrz;Apr
    ;GP09-353 Fernwärme 2015 = 100
    2022 ...;100,1;100,2;;
    ;CC13-0455 Verbraucher 2020 = 100
    2022 ...;90,1;90,2;;
  options: --code CC13-0455
  gives: {base: 2020=100, values: {2022-01: "90.1", 2022-02: "90.2"}}

one value a row, with codes and names:
  file: |
    DATAFLOW,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
    X,M:Monthly,I15:Index,DE:Germany,2024-01,130.1,
    X,M:Monthly,I15:Index,DE:Germany,2024-02,131.2,e
    X,M:Monthly,I15:Index,DE:Germany,2024-03,:,
    X,M:Monthly,RCH_A:Annual rate of change,DE:Germany,2024-01,2.5,
    X,M:Monthly,I15:Index,AT:Austria,2024-01,140.1,
  options: --code DE
  gives: {base: 2015=100, values: {2024-01: "130.1", 2024-02: "131.2"}, provisional: [2024-02]}

all codes in the first cell:
  file: "freq,unit,geo\\TIME_PERIOD\t2024-S1 \t2024-S2 \nS,KWH,DE\t0.1198 \t0.1238 p\nS,KWH,FR\t0.1 \t: c\n"
  options: --where geo=DE
  gives: {values: {2024-01..2024-06: "0.1198", 2024-07..2024-12: "0.1238"}, provisional: [2024-07..2024-12]}

month and year behind the names:
  file: |
    Erzeugnis;Ort;Monat;Jahr;Wert
    Heizöl;Hamburg;Januar;2024;88,10
    Heizöl;Rheinschiene;Januar;2024;89,20
    Ende der Tabelle.
  options: --column Rheinschiene
  gives: {values: {2024-01: "89.20"}}

the status before the value:
  file: "Monat;Status;Wert\n2024-01;;10,5\n2024-02;vorläufig;11,5\n"
  gives: {values: {2024-01: "10.5", 2024-02: "11.5"}, provisional: [2024-02]}

two products on one day:
  file: "Tag;Produkt;Preis\n01.02.2024;A;10\n01.02.2024;B;20\n29.02.2024;A;12\n"
  options: --daily all
  says: [has two values, "'where'"]

and one of them chosen:
  file: "Tag;Produkt;Preis\n01.02.2024;A;10\n01.02.2024;B;20\n29.02.2024;A;12\n"
  options: --daily all --where Produkt=A
  gives: {values: {2024-02: "11.000000"}}

a product that is not there:
  file: "Tag;Produkt;Preis\n01.02.2024;Base;10\n"
  options: --where Produkt=Bose
  says: ["Did you mean 'Base'?"]

a wage with a thousands point among decimal points:
  file: "Monat;Lohn\n2024-01;3.312\n2024-02;3580.75\n"
  says: [stands beside 3580]

weeks:
  file: "Woche;Preis\nKW 1;10\nKW 2;11\n"
  says: [needs a month and a value, KW 1;10]

a web service's answer:
  file: '[{"date": "2024-01", "value": 1}]'
  says: [This is JSON, A table is needed]

months down and years across:
  file: "Monat;2023;2024\nJanuar;10,1;11,1\nFebruar;10,2;\n"
  gives: {values: {2023-01: "10.1", 2023-02: "10.2", 2024-01: "11.1"}}

a remark between the years of a calendar:
  file: "Jahr;Jan;Feb;Mrz;Apr\n2023;10,1\nQuelle: Destatis, 2021=100\n2024;11,1\n"
  gives: {values: {2023-01: "10.1", 2024-01: "11.1"}}

month and year beside a date:
  file: "Datum;Monat;Jahr;Wert\n01.01.2024;1;2024;10,5\n01.02.2024;2;2024;11,5\n"
  options: --column Wert
  gives: {values: {2024-01: "10.5", 2024-02: "11.5"}}

two base years in one column:
  file: "Monat;Wert;Basis\n2023-12;150,1;2015=100\n2024-01;110,2;2021=100\n"
  options: --column Wert
  says: [base-year-mismatch]

provisional in other words:
  file: "Monat;Wert;Bemerkung\n2024-01;10,1;Vorläufiger Wert\n2024-02;10,2;\nMärz 2024 (vorläufig);10,3\n"
  gives: {values: {2024-01: "10.1", 2024-02: "10.2", 2024-03: "10.3"}, provisional: [2024-01, 2024-03]}

one series' status is not the other's:
  file: "Monat;Status Gas;Gas;Öl\n2024-01;p;10,1;20,1\n"
  options: --column Öl
  gives: {values: {2024-01: "20.1"}}

three places throughout:
  file: "geo,TIME_PERIOD,OBS_VALUE\nDE,2024-01,96.425\n"
  gives: {values: {2024-01: "96.425"}}

the month last, and the status first:
  file: "Status;Wert;Monat\n;10,1;2024-01\np;10,2;2024-02\n"
  gives: {values: {2024-01: "10.1", 2024-02: "10.2"}, provisional: [2024-02]}

the day of publishing before the month:
  file: "Veröffentlicht am;Berichtsmonat;Index\n20.02.2026;Januar 2026;180,1\n20.03.2026;Februar 2026;180,2\n"
  says: ["dated by 'Veröffentlicht am', not by 'Berichtsmonat'"]

the day of publishing after the month:
  file: "Berichtsmonat;Veröffentlicht am;Index\nJanuar 2026;20.02.2026;180,1\n"
  options: --column Index
  gives: {values: {2026-01: "180.1"}}

two tables side by side, the second a month on:
  file: &side_by_side "Monat;Erdgas;;Monat;Holz\n2026-01;180,1;;2026-02;130,2\n2026-02;180,2;;2026-03;130,3\n"
  options: --column Holz
  says: [2026-01 in one and 2026-02 in the other]

the first of those two tables:
  file: *side_by_side
  options: --column Erdgas
  gives: {values: {2026-01: "180.1", 2026-02: "180.2"}}

two tables side by side with the same months:
  file: "Monat;Erdgas;Monat;Holz\n2026-01;180,1;Jan 2026;130,2\n"
  options: --column Holz
  gives: {values: {2026-01: "130.2"}}

whole figures that look like years, after an empty column:
  file: "Monat;Erdgas;;Lohn\n2026-01;180,1;;2050\n2026-02;180,2;;2075\n"
  options: --column Lohn
  gives: {values: {2026-01: "2050", 2026-02: "2075"}}

a year's mean between the months:
  file: "Jahr;Monat;Index\n2025;Dezember;120,4\n;Jahresdurchschnitt;119,0\n2026;Januar;121,0\n"
  gives: {values: {2025-12: "120.4", 2026-01: "121.0"}}
