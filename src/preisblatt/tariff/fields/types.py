"""Field types that several mappings share, each with its reader."""

from datetime import date
from decimal import Decimal
from typing import Annotated

from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.fields.containers import maybe_dated
from preisblatt.tariff.fields.dates import read_day
from preisblatt.tariff.fields.numbers import read_number, read_quantity
from preisblatt.tariff.fields.readers import reads
from preisblatt.tariff.fields.texts import read_flag, read_text, read_url
from preisblatt.tariff.values.dated import Dated

RequiredText = Annotated[Text, reads(read_text)]
OptionalText = Annotated[Text | None, reads(read_text)]
OptionalLink = Annotated[Text | None, reads(read_url)]
OptionalQuantity = Annotated[Decimal | None, reads(read_quantity)]
OptionalDay = Annotated[date | None, reads(read_day)]
Flag = Annotated[bool, reads(read_flag)]
BaseValues = Annotated[Dated[Decimal], reads(maybe_dated(read_number))]
