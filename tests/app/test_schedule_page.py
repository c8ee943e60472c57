"""The gallery's page for schedules."""

from browsing import downloaded, expect
from showing import shows


def test_the_schedule_page(server, visit):
    page = visit(server.address)
    page.get_by_role("link", name="Schedule").click()
    expect(page.locator("#loading")).to_be_hidden()
    page.get_by_label("Sheet").first.select_option("column-axial")
    page.get_by_label("Or paste the table").fill("id\tL [m]\tN_Ed [kN]\n<C1>\t4\t900\nC2\t9\t2000\nC3\tx\t1")
    page.get_by_role("button", name="Check the schedule").click()
    expect(page.locator(".cs-results")).to_contain_text("1 pass, 1 fail, 1 with an error")
    assert b"C2,9,2000" in downloaded(page, "CSV") and downloaded(page, "Calculation pack").startswith(b"%PDF")
    with page.expect_popup() as popup:
        page.get_by_role("link", name="<C1>").click()
    shows(popup.value, "column-axial", L=4, N_Ed=900)
    many = "id,N_Ed\n" + "".join(f"C{n},9000\n" for n in range(20000))
    page.get_by_label("Upload").set_input_files({"name": "s.csv", "mimeType": "text/csv", "buffer": many.encode()})
    page.get_by_label("Find the lightest").check()
    page.get_by_role("button", name="Check the schedule").click()
    expect(page.get_by_label("Progress")).to_have_attribute("max", "20000")
    page.get_by_role("button", name="Stop").click()
    expect(page.get_by_role("alert")).to_contain_text("Stopped")
