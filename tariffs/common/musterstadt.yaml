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

branding:
  logo: logo.svg
  color: "#17527a"
  mark: Muster
