"""What a sheet's page must show for given inputs."""

from browsing import expect, verdict
from sampling import load

from calcsheet.kernel.numbers import utilisation

BEAM = "beam-unrestrained"


def shows(page, name=BEAM, **inputs):
    calc = load(name).run(**inputs)
    expect(verdict(page)).to_contain_text(f"Utilisation {utilisation(calc.utilisation)}: {calc.governing}")
    expect(verdict(page)).to_have_attribute("data-verdict", "pass" if calc.passed else "fail")
