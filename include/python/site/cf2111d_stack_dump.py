"""Makes SIGTERM print the program's stack, and then end it."""
import faulthandler
import os
import signal
import sys
from _thread import get_ident


def dump_stacks(_signal, interrupted_frame):
    """Prints each thread's stack as faulthandler would, the main thread's first."""
    others = [frame for thread, frame in sys._current_frames().items() if thread != get_ident()]
    for frame in [interrupted_frame, *others]:
        text = "\nStack (most recent call first):\n"
        while frame:
            text += '  File "%s", line %s\n' % (frame.f_code.co_filename, frame.f_lineno or "???")
            frame = frame.f_back
        os.write(2, text.encode(errors="replace"))
    os._exit(1)


if sys.implementation.name == "pypy":
    # PyPy's faulthandler names only the line at which each function starts.
    signal.signal(signal.SIGTERM, dump_stacks)
else:
    # Unlike a handler in Python, this one answers in the middle of a long operation, such as [0] * 10**9.
    faulthandler.register(signal.SIGTERM, file=2, all_threads=False, chain=True)
