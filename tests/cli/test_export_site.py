"""`calcsheet export-site`."""

from pathlib import Path


def test_export_site(cli, visit):
    Path("own").mkdir()
    cli("new", "own/joist")
    Path("own/broken.ipynb").write_text("{")
    status, _, err = cli("export-site", "own", "-o", "out")
    assert status == 2 and "broken" in err and Path("out/sheets/joist.pdf").read_bytes().startswith(b"%PDF")
    page = visit(Path("out/index.html").resolve().as_uri())
    page.get_by_role("link", name="Joist").click()
    assert page.locator("[data-verdict=pass]").is_visible() and page.get_by_role("link", name="PDF").is_visible()
