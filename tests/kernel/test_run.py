"""The results of a run."""

from sampling import load

from calcsheet.calculation import run_of


def test_the_narrowed_list_is_worked_out_only_when_asked_for():
    calc = load("beam-restrained").run()
    assert calc._repr_html_() and "lightest" not in vars(run_of(calc))
    assert calc["lightest_section"] == "UB 457x152x60"
    assert "lightest_section" not in load("beam-restrained").run(L=40, q_k_floor=200)
