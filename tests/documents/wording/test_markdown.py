from preisblatt.documents.wording import markdown


def test_plain_text_spells_out_each_address():
    text = 'Siehe [die\nPreise](https://t.example/a#b "Titel") und <https://t.example>.'
    assert markdown.plain(text, str) == (
        "Siehe die Preise (https://t.example/a#b) und https://t.example."
    )
