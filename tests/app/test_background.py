"""Work in the background gives way to an edit between its steps, and leaves the interpreter as it is."""

import gc
import queue
import sys
import threading

from sampling import load

from calcsheet.app.background import Background
from calcsheet.app.widget import show
from calcsheet.sheets import definition_of


def test_a_job_is_replaced_at_its_next_step():
    background, steps, edited = Background(), queue.Queue(), threading.Event()

    def job(name):
        for step in (1, 2):
            steps.put((name, step))
            edited.wait(60)
            yield

    background.start("sizes", job("old"))
    assert steps.get(timeout=60) == ("old", 1)
    background.start("sizes", job("new"))
    edited.set()
    assert [steps.get(timeout=60) for _ in range(2)] == [("new", 1), ("new", 2)]


def test_a_live_sheet_leaves_the_interpreter_alone():
    def settings():
        return sys.getswitchinterval(), gc.get_threshold(), [*gc.callbacks]

    before, during = settings(), queue.Queue()
    show(definition_of(load("column-axial")))
    Background().start("look", (during.put(settings()) for _ in range(1)))
    assert during.get(timeout=60) == before
