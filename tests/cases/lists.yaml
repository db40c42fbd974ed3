# Made-up customer lists. HEAD and ROW stand for a plain header and its row. Each item of `letters`
# has parts of what `notices --check` prints for one letter, with " … " for anything between.
headers with years and units:
  list: |
    Kunden-Nr.;Name;Str./Hausnr.;Postleitzahl;Wohnort;Anschlusswert [kW];Wärmeverbrauch 2024/25 (kWh/a);mtl. Abschlag (€)
    1;Muster;Weg 1;01234;Ort;12;8.420;150,00
  letters: [Weg 1 / 01234 Ort … 12 kW; Jahresverbrauch 8.420 kWh; Abschlag 150]

headers from a database:
  list: |
    KUNDEN_NR,NACHNAME,STRASSE,HAUS_NR,HAUSNR_ZUSATZ,PLZ,ORT,LEISTUNG_KW,MENGE_KWH,EMAIL_ADRESSE
    1,Muster,Weg,1,b,01234,Ort,12.5,8420.0,NULL
  letters: ["1: by post / Muster / Weg 1b / 01234 Ort … 12,5 kW … 8.420,0 kWh"]

megawatt hours in the header and in cells:
  list: |
    HEAD;Leistung;Verbrauch in MWh
    ROW;12;8,420
    2;B;Weg 2;01234;Ort;12 kW;9.100 kWh
    3;C;Weg 3;01234;Ort;12;8.420
  letters: [8.420 kWh, 9.100 kWh]
  findings: [ambiguous-number]

units and placeholders in cells:
  list: |
    HEAD;Leistung;Verbrauch;Abschlag
    ROW;12,5kW;8,4 MWh;EUR 150,50
    2;B;Weg 2;01234;Ort;12;8.400 kWh/a;150,- Euro
    3;C;Weg 3;01234;Ort;12;k.A.; -  €
    4;D;Weg 4;01234;Ort;0;0;0
    5;E;Weg 5;01234;Ort;12;ca. 8.400;150,00-
    6;F;Weg 6;01234;Ort;12;30 GJ;(150,00)
  letters: ["12,5 kW; Jahresverbrauch 8.400 kWh; Abschlag 150,50", "8.400 kWh; Abschlag 150,00", "12 kW; a figure is lacking", "Herren, / a figure is lacking"]
  findings: [bad-number, bad-row, bad-number, bad-row]
  says: [cannot be negative]

a thousands point beside decimal points:
  list: |
    HEAD;Leistung;Verbrauch;Abschlag
    ROW;40;72000;1.300
    2;B;Weg 2;01234;Ort;12.250;8400.5;150.50
    3;C;Weg 3;01234;Ort;12.5;270.000;150
  letters: ["12,25 kW"]
  findings: [ambiguous-number, ambiguous-number]

a consumption under a header that says nothing:
  list: |
    HEAD;Leistung;JV;Telefon
    ROW;12;8.420;4711
  findings: [missing-column]
  says: ["8.420", --column "Verbrauch=JV", --ignore-column "JV"]

and mapped:
  list: |
    HEAD;Leistung;JV
    ROW;12;8.420
  options: --column Verbrauch=JV
  letters: [8.420 kWh]

or ignored:
  list: |
    HEAD;Leistung;JV
    ROW;12;8.420
  options: --ignore-column JV
  letters: [a figure is lacking]

two years of consumption:
  list: |
    HEAD;Leistung;Verbrauch 2024;Verbrauch 2025
    ROW;12;8000;9000
  findings: [missing-column]

a plain header wins, but its gaps are not guessed:
  list: |
    HEAD;Leistung;Verbrauch;Verbrauch 2024
    ROW;12;9000;8000
    2;B;Weg 2;01234;Ort;12;;7000
  findings: [missing-column]
  says: ["7000"]

figures that are not the year's, or not the gross:
  list: |
    HEAD;Leistung;Verbrauch (kWh/Monat);Abschlag netto
    ROW;12;700;100,00
  findings: [missing-column, missing-column]

a month's consumption, mapped as the year's:
  list: |
    HEAD;Leistung;Verbrauch (kWh/Monat)
    ROW;12;700
  options: --column Verbrauch=Verbrauch (kWh/Monat)
  findings: [bad-table]

a net instalment, mapped as the gross one:
  list: |
    HEAD;Leistung;Verbrauch;Nettoabschlag
    ROW;12;9000;100,00
  options: --column Abschlag=Nettoabschlag
  findings: [bad-table]
  says: [without VAT]

gigajoules:
  list: |
    HEAD;Leistung;Verbrauch (GJ)
    ROW;12;30
  options: --column Verbrauch=Verbrauch (GJ)
  findings: [bad-table]

columns that hold nothing that is missing:
  list: |
    Nr.;HEAD;Leistung;Verbrauch;Telefon;Zählernummer;Geburtsdatum;Bundesland;Sachbearbeiter;Bemerkung
    1;ROW;12;9000;4711;20345;01.02.1960;Sachsen;Meier;Post liegt im Flur
  letters: [Weg 1 / 01234 Ort]

house numbers:
  list: |
    Kundennummer;Name;Straße;Nr.;Zusatz;PLZ;Ort
    1;A;Weg;3;c;01234;Ort
    2;B;Weg;3;-5;01234;Ort
    3;C;Weg;3;c/o Probe;01234;Ort
    4;D;Ring 7;7;;01234;Ort
  letters: [A / Weg 3c / 01234, B / Weg 3-5 / 01234, C / c/o Probe / Weg 3 / 01234, D / Ring 7 / 01234]

a house number under another header:
  list: |
    Kundennummer;Name;Straße;Geb.;PLZ;Ort
    1;A;Weg;3;01234;Ort
  findings: [missing-column]
  says: [looks like Hausnummer]

placeholders, and a surname that is none:
  list: |
    Kundennummer;Anrede;Titel;Vorname;Nachname;Firma;Zusatz;Straße;PLZ;Ort;Land;E-Mail
    1;Frau;NULL;Ida;Null;0;-;Weg 1;01234;Ort;0;0
    2;0;0;0;0;0;0;0;0;0;0;0
  letters: ["1: by post / Frau Ida Null / Weg 1 / 01234 Ort / Sehr geehrte Frau Null,"]
  findings: [bad-row, bad-row, bad-row, bad-row]

zeros that an export protects, and bare quotation marks:
  list: |
    HEAD
    ="0071";"Am Eck" Café;Weg 1;="01234";Ort
    '0072;"Hotel "Post" KG";Weg 2;01234;Ort
  letters: ['0071: by post / "Am Eck" Café / Weg 1 / 01234 Ort', '0072: by post / Hotel "Post" KG / Weg 2']

a name on three lines:
  list: |
    Kundennummer;Name1;Name2;Name3;Straße;PLZ;Ort
    1;Verein der Freunde;des Heizwerks e. V.;Vorstand;Weg 1;01234;Ort
  letters: [Verein der Freunde / des Heizwerks e. V. / Vorstand / Weg 1 … Damen und Herren]

salutations:
  list: |
    Kundennummer;Anrede;Titel;Vorname;Name;Straße;PLZ;Ort
    1;Herrn u. Frau;;Jan u. Ida;Probe;Weg 1;01234;Ort
    2;Herr und Frau;;Jan und Ida;Probe und Test;Weg 1;01234;Ort
    3;Herr;;Jan und Ida;Probe;Weg 1;01234;Ort
    4;Frau;;;von Probe, Ida;Weg 1;01234;Ort
    5;Firma;;Bau;Probe GmbH;Weg 1;01234;Ort
    6;Sehr geehrte Frau;;Ida;Probe;Weg 1;01234;Ort
    7;0002;;Ida;Probe;Weg 1;01234;Ort
    8;Eheleute;Dr.;;Probe;Weg 1;01234;Ort
    9;;;;Probe, Ida;Weg 1;01234;Ort
    10;m;;Jan;Probe;Weg 1;01234;Ort
  letters:
    - Sehr geehrte Frau Probe, sehr geehrter Herr Probe,
    - Damen und Herren
    - post / Jan und Ida Probe … Damen und Herren
    - Frau Ida von Probe … Sehr geehrte Frau von Probe,
    - post / Bau Probe GmbH … Damen und Herren
    - post / Frau Ida Probe … Sehr geehrte Frau Probe,
    - post / Ida Probe … Guten Tag Ida Probe,
    - Damen und Herren
    - Damen und Herren
    - Herrn Jan Probe … Sehr geehrter Herr Probe,

a billing address, where there is one:
  list: |
    HEAD;Rechnungsempfänger;Rechnungsstraße;PLZ (Rechnung);RE_Ort
    ROW;Verwaltung Probe;Ring 5;54321;Stadt
    2;B;Weg 2;01234;Ort;;;;
    3;C;Weg 3;01234;Ort;;Ring 5;;
  letters: ["post / Verwaltung Probe / Ring 5 / 54321 Stadt … Lieferstelle: Muster, Weg 1, 01234 Ort", post / B / Weg 2 / 01234 Ort]
  findings: [bad-row, bad-row]

a delivery address beside the customer's:
  list: |
    HEAD;Lieferstelle Straße;Lieferstelle Hausnummer;Lieferort
    ROW;Ring;5;Stadt
  letters: ["Weg 1 / 01234 Ort … Lieferstelle: Ring 5, Stadt"]

whole addresses in one cell:
  list: |
    Kundennummer;Name;Lieferanschrift;Rechnungsanschrift
    1;A;Weg 1, 01234 Ort;Straße des 17. Juni 135 10623 Berlin
    2;B;Weg 2, 01234 Ort;
  letters: ["Straße des 17. Juni 135 / 10623 Berlin … Lieferstelle: Weg 1, 01234 Ort", B / Weg 2 / 01234 Ort]

another address under a header of its own:
  list: |
    HEAD;abweichende Adresse
    ROW;Ring 5, 54321 Stadt
  findings: [missing-column]

post boxes:
  list: |
    Kundennummer;Firma;Straße;Postfach;PLZ Postfach;PLZ/Ort
    1;A;;11 22;;01201 Ort
    2;B;Weg 2;33;;01234 Ort
    3;C;Weg 3;44;01202;01234 Ort
  letters: [A / Postfach 11 22 / 01201 Ort, B / Weg 2 / 01234 Ort, C / Postfach 44 / 01202 Ort]

abroad:
  list: |
    HEAD;LKZ
    1;A;Via 1;39100;Bozen;ITA
    2;B;Gasse 2;CH-3011;Bern;
    3;C;Weg 3;DE-01234;Ort;
    4;D;Weg 4;01234;Ort;276
    5;E;Gata 5;11120;Stockholm;S
  letters: [39100 BOZEN / ITALIEN, 3011 BERN / SCHWEIZ, 01234 Ort / Sehr, 01234 Ort / Sehr, SCHWEDEN]

the channel:
  list: |
    HEAD;E-Mail;Zustellweg
    ROW;a@k.example;Papier
    2;B;Weg 2;01234;Ort;b@k.example;per E-Mail
    3;C;Weg 3;01234;Ort;c@k.example;Kundenportal
  letters: ["1: by post", "2: b@k.example"]
  findings: [bad-row]

a wish for post under an unknown header:
  list: |
    HEAD;E-Mail;Wunsch
    ROW;a@k.example;Brief
  findings: [missing-column]
  says: [looks like Versand]

a consent to e-mail:
  list: |
    HEAD;E-Mail;per Mail?
    ROW;a@k.example;nein
    2;B;Weg 2;01234;Ort;b@k.example;ja
  options: --column Versand=per Mail?
  letters: ["1: by post", "2: b@k.example"]

several tariffs:
  list: |
    HEAD;Preisregelung
    ROW;Basis
    2;B;Weg 2;01234;Ort;Sonder
  findings: [mixed-list]
  says: ['--where "Preisregelung=Basis"', "Sonder: 1"]

several tariffs, of which two are meant:
  list: |
    HEAD;Tarif
    ROW;FW Basis
    2;B;Weg 2;01234;Ort;Sonder
    3;C;Weg 3;01234;Ort;Alt
  options: --where Tarif=fw basis --where Tarif=Alt
  letters: ["1: by post", "3: by post"]

one customer picked from several tariffs:
  list: &special |
    HEAD;Tarif
    ROW;FW Basis
    2;B;Weg 2;01234;Ort;Sondervertrag
  options: --where Kundennummer=2
  findings: [mixed-list]

one customer picked together with their tariff:
  list: *special
  options: --where Kundennummer=1 --where Tarif=FW Basis
  letters: ["1: by post"]

one customer picked whose contract is special:
  list: |
    HEAD;Kundengruppe
    ROW;Haushalt
    2;B;Weg 2;01234;Ort;Sonderkunde
  options: --where Kundennummer=2
  findings: [mixed-list]

a tariff that no row has:
  list: |
    HEAD;Tarif
    ROW;Basis
  options: --where Tarif=Bassis
  findings: [bad-value]
  says: ["Did you mean 'Basis'?"]

ended contracts by their status:
  list: |
    HEAD;Status
    ROW;aktiv
    2;B;Weg 2;01234;Ort;beendet
  findings: [mixed-list]

contracts that begin and end:
  list: |
    HEAD;Leistung;Verbrauch;Einzugsdatum;Auszugsdatum
    ROW;12;3000;01.10.2024;31.12.9999
    2;B;Weg 2;01234;Ort;12;9000;01.01.98;30.06.25
    3;C;Weg 3;01234;Ort;12;9000;20100101;00.00.0000
    4;D;Weg 4;01234;Ort;12;9000;;2026-06-30 00:00:00
    5;E;Weg 5;01234;Ort;12;9000;;Sommer
  letters: ["1: by post", "3: by post", "4: by post"]
  findings: [partial-year, bad-date]
  says: ["are left out: 1 (lines 3)"]

contracts that cannot be told apart:
  list: |
    HEAD;Vertragsnummer
    ROW;V1
    ROW;v1
    2;B;Weg 2;01234;Ort;V1
    2;B;Weg 2;01234;Ort;V2
    2-V2;C;Weg 3;01234;Ort;V9
  letters: ["2-V1: by post"]
  findings: [duplicate-customer, duplicate-customer, duplicate-customer, duplicate-customer]

totals and remarks, but not a row that lacks its address:
  list: |
    HEAD;Leistung;Verbrauch
    ROW;12;9000
    Zwischensumme;;;;;12;9000
    2;B;;;;12;9000
    ;;;;;24;18.000
    Erstellt am 01.06.2025
  letters: ["1: by post"]
  findings: [bad-row, bad-row, bad-row]
  says: ["left out: 3 (lines 3, 5, 6)"]

a printed list of two pages:
  list: |
    01.06.2025            Kundenliste              1
    ------------------------------------------------
    |Kundennummer|Name |Straße|PLZ  |Ort|Leistung|Verbrauch|Abschlag|
    |----------------------------------------------|
    |1           |Probe|Weg 1 |01234|Ort|  12,500|   8.400 | 150,00 |
    ------------------------------------------------
    01.06.2025            Kundenliste              2
    |Kundennummer|Name |Straße|PLZ  |Ort|Leistung|Verbrauch|Abschlag|
    |2           |Test |Weg 2 |01234|Ort|  20,000|  31.000 | 450,00 |
    |*           |     |      |     |   |  32,500|  39.400 | 600,00 |
  letters: ["12,5 kW; Jahresverbrauch 8.400 kWh", "20 kW; Jahresverbrauch 31.000 kWh"]

a required column under another header:
  list: |
    Konto;Name;Straße;PLZ;Ort
    4711;A;Weg 1;01234;Ort
  findings: [missing-column]
  says: ["Konto: 4711"]

a second contract below its customer is no total, nor is a firm called Total:
  list: |
    HEAD;Leistung;Verbrauch
    ROW;12;9000
    ;;;;;25;47000
    2;Total Wärme GmbH;;;;12;9000
  findings: [bad-row, bad-row, bad-row, bad-row, bad-row]
  says: ["kunden.csv:2: error: Line 3 has no Kundennummer", "kunden.csv:4: error: Ort is empty"]

units in a row below the header:
  list: |
    HEAD;Leistung;Verbrauch
    ;;;;;kW;MWh
    ROW;12;8,4
  letters: [8.400 kWh]

a unit in a column of its own:
  list: |
    HEAD;Leistung;Verbrauch;ME
    ROW;12;8,4;MWh
    2;B;Weg 2;01234;Ort;15;21450;kWh
  letters: [8.400 kWh, 21.450 kWh]

a unit after each figure:
  list: |
    HEAD;Leistung;Einheit;Verbrauch;Einheit
    ROW;12;kW;8,4;MWh
    2;B;Weg 2;01234;Ort;0,02;MW;21450;kWh
  letters: [12 kW; Jahresverbrauch 8.400 kWh, 20 kW; Jahresverbrauch 21.450 kWh]

the consumption's unit after the load:
  list: |
    HEAD;Verbrauch;Leistung;Einheit
    ROW;8,4;12;MWh
  letters: [12 kW; Jahresverbrauch 8.400 kWh]

a unit in the title, beside a unit that is a flat:
  list: |
    Alle Mengen in MWh
    HEAD;Leistung;Verbrauch;Einheit
    ROW;12;840;WE 3
  findings: [bad-table]

a unit under a header that says nothing:
  list: |
    HEAD;Leistung;Verbrauch;Spalte 8
    ROW;12;8,4;MWh
  findings: [bad-table]
  says: ['--column "Verbrauch (MWh)=Verbrauch"', Mengeneinheit=]

units in a column that are not converted:
  list: |
    HEAD;Leistung;Verbrauch;Einheit
    ROW;150;970;GJ
    2;B;Weg 2;01234;Ort;15;1200;m³
  findings: [bad-row, bad-row]

a unit that is a flat, or that belongs to another column:
  list: |
    HEAD;Leistung;Verbrauch (kWh);Zählerstand;Einheit
    ROW;12;8400;;WE 3
    2;B;Weg 2;01234;Ort;15;21450;85,2;MWh
  letters: [8.400 kWh, 21.450 kWh]

a unit in the title, and named in the mapping:
  list: |
    Alle Mengen in MWh
    HEAD;Leistung;Verbrauch
    ROW;12;8,4
  options: --column Verbrauch (MWh)=Verbrauch
  letters: [8.400 kWh]

groups under their tariffs:
  list: |
    HEAD
    Tarif: Basis
    ROW
    Tarif: Gewerbe
    2;B;Weg 2;01234;Ort
  findings: [mixed-list]

a first term that has been renewed:
  list: |
    HEAD;Vertragsende;Verlängerung
    ROW;31.12.2019;automatisch
  findings: [mixed-list]
  says: ['--ignore-column "Vertragsende"']

days that mean never, and an end in the far future:
  list: |
    HEAD;Lieferende;Einzug
    ROW;1753-01-01;ja
    2;B;Weg 2;01234;Ort;31.12.55;nein
    3;C;Weg 3;01234;Ort;01.01.1970;nein
  letters: ["1: by post", "2: by post", "3: by post"]

two columns for the end:
  list: |
    HEAD;Vertragsende;Auszugsdatum
    ROW;31.12.2030;30.06.2025
  findings: [missing-column]
  says: [--column "Lieferende=Auszugsdatum"]

a quarter's consumption:
  list: |
    HEAD;Leistung;Verbrauch;Abrechnung von;Abrechnung bis
    ROW;12;3000;01.10.2024;31.12.2024
    2;B;Weg 2;01234;Ort;12;9000;01.01.2024;31.12.2024
  letters: ["1: by post", "2: by post"]
  findings: [partial-year]

no e-mail, said with a cross:
  list: |
    HEAD;E-Mail;Keine E-Mail
    ROW;a@k.example;x
    2;B;Weg 2;01234;Ort;b@k.example;
  options: --column Versand=Keine E-Mail
  letters: ["1: by post", "2: b@k.example"]

a wish for post, said with yes:
  list: |
    HEAD;E-Mail;Per Post
    ROW;a@k.example;ja
  findings: [missing-column]

an instalment of a year, and that of next year:
  list: |
    HEAD;Abschlag p.a.;Abschlag 2026
    ROW;3600;310
  findings: [missing-column]

a billing name without its address, and a country beside one:
  list: |
    HEAD;Rechnungsempfänger;Rechnung Straße;Rechnung PLZ;Rechnung Ort;Land
    ROW;Verwaltung Probe;;;;
    2;B;Weg 2;01234;Ort;;Ring 5;1010;Wien;A
  letters: [B / Ring 5 / 1010 WIEN / ÖSTERREICH]
  findings: [bad-row, bad-row, bad-row]
  says: [needs all of that address]

an owner's address beside the building's:
  list: |
    Kundennummer;Name;Objekt-Str.;Objekt-Nr.;Objekt-PLZ;Objekt-Ort;Eigentümer Straße
    1;A;Weg;3;01234;Ort;Ring 5
  findings: [missing-column]
  says: [--column "Rechnung Straße=Eigentümer Straße"]

particles, birth names and titles:
  list: |
    Kundennummer;Anrede;Vorname;Namenszusatz;Nachname;Straße;PLZ;Ort
    1;Herr;Jan;von der;Probe;Weg 1;01234;Ort
    2;Frau;Ida;;Probe geb. Test;Weg 1;01234;Ort
    3;Herr;;;Probe, Dr. Jan;Weg 1;01234;Ort
    4;Herr;;;Probe, jun.;Weg 1;01234;Ort
  letters: ["Herrn Jan von der Probe / Weg 1 … Herr von der Probe,", "Sehr geehrte Frau Probe,", "Herrn Dr. Jan Probe … Herr Dr. Probe,", "Herrn Probe, jun. … Damen und Herren"]

an account with two contracts, from a database:
  list: |
    Geschäftspartner;Vertragskonto;Vertrag;Name;Straße;PLZ;Ort;Leistung;Verbrauch
    1;80;V1;A;Weg 1;51234.0;Ort;15.000;27000.000
    1;80;V2;A;Weg 1;51234.0;Ort;12.000;9000.000
  letters: ["1-V1: by post … 51234 Ort … 15 kW", "1-V2: by post"]

a load that the consumption shows to be in thousands:
  list: |
    HEAD;Leistung;Verbrauch
    ROW;1.200;2160000
    2;B;Weg 2;01234;Ort;15.5;27000
  letters: ["15,5 kW"]
  findings: [ambiguous-number]

a cell without the unit that its neighbours have:
  list: |
    HEAD;Leistung;Verbrauch
    ROW;15;27,0 MWh
    2;B;Weg 2;01234;Ort;15;18,5
  letters: [27.000 kWh]
  findings: [bad-row]

thousands of kWh, an end by its month, and a billing address that is none:
  list: |
    HEAD;Leistung;Verbrauch (Tsd. kWh);Vertragsende;Rechnungsanschrift
    ROW;150;270;12/2030;wie Lieferstelle
  letters: [Weg 1 / 01234 Ort … 270.000 kWh]

a second address under any name:
  list: |
    HEAD;Leistung;Verbrauch;Hausverwaltung;HV Straße;HV PLZ;HV Ort
    ROW;12;9000;Hausverwaltung Probe;Kai 9;20457;Hamburg
  findings: [missing-column, missing-column, missing-column]
  says: [Rechnung Name=Hausverwaltung, Rechnung Straße=HV Straße, Rechnung PLZ=HV PLZ]

a remark before the billing address:
  list: |
    HEAD;Leistung;Verbrauch;Bemerkung;Rechnung Straße;Rechnung PLZ;Rechnung Ort
    ROW;12;9000;Zweitwohnung;Kai 9;20457;Hamburg
    2;B;Weg 2;01234;Ort;12;9000;Hund im Garten;;;
  letters: [Muster / Kai 9, B / Weg 2]

an address for delivery by post:
  list: |
    HEAD;Leistung;Verbrauch;Zustellname;Zustellstraße;Zustell-PLZ;Zustellort
    ROW;12;9000;Hausverwaltung Probe;Kai 9;20457;Hamburg
  letters: [Hausverwaltung Probe / Kai 9 / 20457 Hamburg … Lieferstelle … Weg 1]

a load that only the consumption shows to have three places:
  list: |
    HEAD;kW;kWh
    ROW;15.000;18000
  findings: [ambiguous-number]

megawatt hours that only the load shows to have three places:
  list: |
    HEAD;Leistung;Verbrauch (MWh)
    ROW;15;18,5
    2;B;Weg 2;01234;Ort;15;21.450
  findings: [ambiguous-number]
  letters: [18.500 kWh]
  says: [21.450 can be read two ways]

what is typed where there is no e-mail address:
  list: |
    HEAD;Leistung;Verbrauch;E-Mail
    ROW;12;9000;keine@keine.example
    2;B;Weg 2;01234;Ort;12;9000;keine
    3;C;Weg 3;01234;Ort;12;9000;no-reply@werk.example
    4;D;Weg 4;01234;Ort;12;9000;keiner@post.example
  letters: ["1: by post", "2: by post", "3: by post", "4: keiner@post.example"]

flags and groups that mark other contracts:
  list: |
    HEAD;Leistung;Verbrauch;Vertrag aktiv;Vertragsstatus;Kundengruppe
    ROW;12;9000;1;aktiv;Tarifkunde
    2;B;Weg 2;01234;Ort;12;9000;0;schlussgerechnet;Sondervertragskunde
  findings: [mixed-list, mixed-list, mixed-list]

a kind of connection is no final bill:
  list: |
    HEAD;Leistung;Verbrauch;Art
    ROW;12;9000;Hausanschluss
    2;B;Weg 2;01234;Ort;12;9000;Übergabestation
  letters: [Weg 1, Weg 2]

groups that mark none, and a day of leaving:
  list: |
    HEAD;Leistung;Verbrauch;Kundengruppe;Abmeldedatum
    ROW;12;9000;Haushalt;
    2;B;Weg 2;01234;Ort;12;9100;Gewerbe;
    3;C;Weg 3;01234;Ort;12;9200;Gewerbe;30.06.2024
  letters: [9.000 kWh, 9.100 kWh]

an instalment for heat beside one for everything:
  list: |
    HEAD;Leistung;Verbrauch;Abschlag;Abschlag Wärme
    ROW;12;9000;480;310
  findings: [missing-column]
  says: [Abschlag=Abschlag Wärme]

the number of instalments:
  list: |
    HEAD;Leistung;Verbrauch;Abschläge
    ROW;12;9000;11
  letters: [9.000 kWh]

a consumption's period in one cell, or as days:
  list: |
    HEAD;Leistung;Verbrauch;Abrechnungszeitraum;Tage
    ROW;12;9000;01.01.2024 - 31.12.2024;
    2;B;Weg 2;01234;Ort;12;3000;01.10.2024 - 31.12.2024;
    3;C;Weg 3;01234;Ort;12;3000;;92
    4;D;Weg 4;01234;Ort;12;9000;;366
  letters: [Weg 1, Weg 2, Weg 3, Weg 4]
  findings: [partial-year, partial-year]
  says: [from 2024-10-01 on, of 92 days]

a bare end, of the contract or of the reading:
  list: |
    HEAD;Leistung;von;bis;Verbrauch
    ROW;12;01.09.2024;31.12.2024;3000
  findings: [missing-column]
  says: [Lieferende=bis, Verbrauch bis=bis]

a customer who has died:
  list: |
    Kundennummer;Anrede;Vorname;Nachname;Straße;PLZ;Ort;Leistung;Verbrauch
    1;Herr;Otto;Muster (verstorben);Weg 1;01234;Ort;12;9000
  letters: [Sehr geehrte Damen und Herren]
