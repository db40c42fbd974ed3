# The made-up supplier of all examples.
supplier:
  name: Stadtwerke Musterstadt GmbH
  street: Am Heizwerk 1
  postcode: 01234
  city: Musterstadt
  email: waerme@stadtwerke-musterstadt.example
  website: https://stadtwerke-musterstadt.example
  seat: Musterstadt
  register_entry: Amtsgericht Musterstadt, HRB 0000
  directors: Erika Mustermann

website:
  terms_url: https://stadtwerke-musterstadt.example/versorgungsbedingungen
  imprint_url: https://stadtwerke-musterstadt.example/impressum
  privacy_url: https://stadtwerke-musterstadt.example/datenschutz
  arbitration: >
    Zur Teilnahme an Streitbeilegungsverfahren vor einer Verbraucherschlichtungsstelle sind wir bei
    Fernwärme weder verpflichtet noch bereit.

branding:
  logo: logo.svg
  color: "#17527a"
  mark: Muster
