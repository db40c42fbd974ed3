import io
import zipfile

import pytest

from preisblatt.reading import limits


def zipped(name, content=""):
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return result.getvalue()


REFUSED = {
    "doc": (b"\xd0\xcf\x11\xe0", "The format .doc is not read"),
    "locked": (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
    "rtf": (rb"{\rtf1 Preise}", "The format .rtf is not read"),
    "odt": (zipped("content.xml"), "The format .odt is not read"),
    "xlsx": (zipped("xl/workbook.xml"), "This is a spreadsheet"),
    "zip": (zipped("a.txt"), "This kind of file is not read"),
    "bytes": (bytes(range(1, 128)) * 5, "This kind of file is not read"),
    "png": (b"\x89PNG\r\n", "a picture and no text"),
    "just a picture": (b"<p><img src=a.png>", "a picture and no text"),
    "empty": (b" \n", "holds no text"),
    "broken pdf": (b"%PDF-1.7\n", "damaged"),
    "broken docx": (zipped("word/document.xml"), "damaged"),
    "deep": (b"<div>" * 100_000 + b"a", "nested too deeply"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_cannot_be_read_says_so(refusal, name):
    content, words = REFUSED[name]
    assert refusal(content).startswith("unreadable-file: ")
    assert words in refusal(content)


def test_the_content_decides_before_the_name(read):
    assert read("<!DOCTYPE html><h1>Preise</h1>", "a.pdf") == [("heading", "Preise")]


def test_limits(refusal, monkeypatch):
    assert refusal("a" * 500_001).startswith("too-large: The document is too long")
    repeated = f"<table><tr><td colspan=60 rowspan=999>{'a' * 9_000}<td>b" + "<tr><td>c" * 999
    assert refusal(repeated).startswith("too-large: The document is too long")
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 10)
    assert refusal(zipped("word/document.xml", "a" * 11)).startswith("too-large: Unpacked")
