from pathlib import Path

import pytest

from preisblatt import PreisblattError
from preisblatt.atomic_writing import write_files


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_file_that_cannot_be_replaced_brings_the_others_back(tmp_path, monkeypatch):
    write_files({tmp_path / "a": b"old", tmp_path / "c": b"old"})
    replace = Path.replace

    def locked(self, target):
        if target.name == "c":
            raise PermissionError(13, "in use")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(PreisblattError, match="in use"):
        write_files({tmp_path / name: b"new" for name in "abc"})
    assert contents(tmp_path) == {"a": b"old", "c": b"old"}


def test_a_full_disk_leaves_nothing_behind(tmp_path, monkeypatch):
    def full(_descriptor):
        raise OSError(28, "No space left on device")

    write_files({tmp_path / "a": b"old"})
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(PreisblattError, match="No space left"):
        write_files({tmp_path / "a": b"new"})
    assert contents(tmp_path) == {"a": b"old"}
