"""A file is written whole or not at all."""

import os

import pytest
from sampling import load

from calcsheet import InputError


def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "c.toml").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="cannot be written: No space"):
        load("column-axial").run().save(tmp_path / "c.toml")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
