"""A real JupyterHub on loopback, with the configuration in binder/ and two students."""

import os
import shutil
import sys
from pathlib import Path

import pytest
from browsing import expect, free_port, get, running, verdict, wait_until

BINDER = Path(__file__).parents[2] / "binder"


@pytest.mark.skipif(
    not shutil.which("configurable-http-proxy"), reason="configurable-http-proxy (npm) is not installed"
)
def test_two_students_each_have_a_gallery_and_their_own_copies(tmp_path, visit):
    port = free_port()
    # Only the accounts differ from a real class: these need none on the machine.
    (tmp_path / "hub.py").write_text(f"""
load_subconfig("jupyterhub_config.py", {str(BINDER)!r})
c.JupyterHub.bind_url = "http://127.0.0.1:{port}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{free_port()}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{free_port()}"
c.JupyterHub.authenticator_class = "dummy"
c.Authenticator.allowed_users = {{"first", "second"}}
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {str(tmp_path / "{username}")!r}
c.Spawner.args = [*c.Spawner.args, "--allow-root"]
c.Spawner.env_keep = ["PATH", "PYTHONPATH"]
""")
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    address = f"http://127.0.0.1:{port}/"
    with running([sys.executable, "-m", "jupyterhub", "-f", "hub.py"], address, cwd=tmp_path, env=environment):
        wait_until(lambda: get(f"{address}hub/login")[0] == 200, "the hub")
        pages = {}
        for student, span in (("first", "5"), ("second", "7")):
            page = pages[student] = visit(address)
            page.fill("[name=username]", student)
            page.fill("[name=password]", "any")
            page.keyboard.press("Enter")
            page.get_by_role("link", name="Unrestrained beam").click(timeout=180_000)
            page.fill(".input-L input", span)
            assert (
                f"/user/{student}/calcsheet/" in page.url
                and (tmp_path / student / "my-sheets/column-axial.ipynb").exists()
            )
        expect(verdict(pages["second"])).to_contain_text("FAIL Utilisation 1.104")
        expect(verdict(pages["first"])).to_contain_text("PASS Utilisation 0.4")
        assert pages["first"].goto(f"{address}user/second/calcsheet/").status == 403
