import csv
import io

import pytest


@pytest.fixture
def batch(cli, tmp_path):
    def run(data, *words):
        (tmp_path / "in.csv").write_bytes(data if isinstance(data, bytes) else data.encode())
        status, out, err = cli("batch", "column-axial", "in.csv", *words)
        return status, list(csv.DictReader(io.StringIO(out))), err

    return run
