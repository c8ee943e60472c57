import pytest
from showing import BEAM


@pytest.fixture
def sheet(server, visit):
    return lambda name=BEAM, query="", **options: visit(f"{server.address}voila/render/{name}.ipynb{query}", **options)
