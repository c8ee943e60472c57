import pytest

from calcsheet.kernel.runner import Runner
from calcsheet.sheets import definition_of


@pytest.fixture
def fast():
    """The outcome of a fast run alone, with no checked run behind it."""

    def run(sheet, **inputs):
        runner, values = Runner(definition_of(sheet)), definition_of(sheet).read(inputs)
        return runner.attempt([runner.argument(name, values) for name in runner.places])

    return run
