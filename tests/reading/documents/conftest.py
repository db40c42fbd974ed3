import pytest

from preisblatt.findings import PreisblattError
from preisblatt.reading.documents.document_file import read_document


@pytest.fixture
def read():
    """Each block's kind and text."""

    def kinds_and_texts(content, file="blatt.txt"):
        content = content.encode() if isinstance(content, str) else content
        return [(block.kind, block.text) for block in read_document(content, file)]

    return kinds_and_texts


@pytest.fixture
def refusal(read):
    """The code and the message with which a file is refused."""

    def code_and_message(content, file="blatt"):
        with pytest.raises(PreisblattError) as raised:
            read(content, file)
        [finding] = raised.value.findings
        return f"{finding.code}: {finding.message}"

    return code_and_message
