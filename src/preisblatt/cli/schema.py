"""`schema`: the tariff file's JSON Schema."""

from preisblatt.documents.exports.json_data import as_json
from preisblatt.tariff.schema import json_schema


def schema() -> None:
    print(as_json(json_schema()), end="")
