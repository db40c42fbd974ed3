import codecs
from pathlib import Path

import pytest

from preisblatt.findings import PreisblattError
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK


def earlier_versions():
    return [path.read_bytes() for path in sorted(Path("vorige-fassungen").rglob("*.yaml"))]


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "cp1252"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
    ],
)
def test_encoding_line_ends_and_the_previous_version_are_kept(write, mark, encoding):
    before = mark + "a: Wärme\r\nb:\u00a01\nc: 2\r\nd: €".encode(encoding)
    path, draft = write(before), Draft(DESK)
    path.chmod(0o640)
    draft.put_text(path, draft.text(path).replace("c: 2", "c: 3\nneu: ß"))
    draft.save()
    assert path.read_bytes() == mark + "a: Wärme\r\nb:\u00a01\nc: 3\r\nneu: ß\r\nd: €".encode(
        encoding
    )
    assert (earlier_versions(), path.stat().st_mode & 0o777) == ([before], 0o640)


def test_a_character_that_the_encoding_lacks_is_refused_at_its_line(write):
    path = write("a: Wärme\n".encode("cp1252"))
    with pytest.raises(PreisblattError, match=r"tarif.yaml:2.*'₂'"):
        Draft(DESK).put_text(path, "a: Wärme\nb: CO₂\n")


def test_nothing_is_saved_if_one_file_has_changed_meanwhile(write):
    one, other, draft = write("1", "a.yaml"), write("1", "b.yaml"), Draft(DESK)
    draft.put_text(one, "2")
    draft.put_text(other, "2")
    other.write_text("fremd")
    with pytest.raises(PreisblattError, match=r"b.yaml.*meanwhile"):
        draft.save()
    assert (one.read_text(), other.read_text(), earlier_versions()) == ("1", "fremd", [])


def test_a_link_out_of_the_project_is_not_followed(write, tmp_path_factory):
    (outside := tmp_path_factory.mktemp("elsewhere") / "x.yaml").write_text("fremd")
    Path("x.yaml").symlink_to(outside)
    with pytest.raises(PreisblattError, match="outside-folder"):
        Draft(DESK).put(Path("x.yaml"), b"neu")
