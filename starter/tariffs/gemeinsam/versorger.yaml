# yaml-language-server: $schema=../../tarif.schema.json
# Ihr Unternehmen. Alle Angaben sind erfunden. Mehrere Tarife können diese Datei nutzen.

supplier:
  name: Stadtwerke Musterstadt GmbH
  street: Am Heizwerk 1
  postcode: 01234
  city: Musterstadt
  email: waerme@stadtwerke-musterstadt.example
  website: https://stadtwerke-musterstadt.example
  # Pflichtangaben im Fuß eines Geschäftsbriefs:
  seat: Musterstadt
  register_entry: Amtsgericht Musterstadt, HRB 0000
  directors: Erika Mustermann

branding:
  logo: logo.svg                       # SVG, PNG oder JPEG, im Ordner dieser Datei
  color: "#17527a"                     # Ihre Hausfarbe; die Anführungszeichen gehören dazu
  mark: Entwurf                        # löschen, sobald alles stimmt

website:
  terms_url: https://stadtwerke-musterstadt.example/versorgungsbedingungen
  imprint_url: https://stadtwerke-musterstadt.example/impressum
  privacy_url: https://stadtwerke-musterstadt.example/datenschutz
  arbitration: Hier steht, ob Sie an Verfahren einer Verbraucherschlichtungsstelle teilnehmen.
