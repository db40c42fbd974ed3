sections:
  emissionshandel:
    title: Emissionshandel nach der Festpreisphase
    text: |
      Das Brennstoffemissionshandelsgesetz (BEHG) nennt feste Zertifikatspreise nur für die Jahre
      2021 bis 2025. Für 2026 gibt es eine Spanne von 55 bis 65 €/t vor; danach soll der Markt den
      Preis bestimmen. Der Emissionspreis nach {ref:EP} soll auch dann die Kosten decken, die uns
      tatsächlich entstehen, nicht mehr und nicht weniger. Leistet die Formel das nicht mehr,
      verhandeln beide Seiten über eine angemessene neue Regel. Die übrigen Preisregeln bleiben
      davon unberührt.
