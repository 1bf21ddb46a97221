"""Python runs this file before the solution, since its folder is on PYTHONPATH."""
import _thread
import os
import sys
from importlib.machinery import BuiltinImporter, FrozenImporter, PathFinder
from itertools import takewhile

MISSING_MODULES = os.environ.get("CF2111D_MISSING_MODULES", "").split()
REFUSED_STACK_BYTES = 2**28


def without_missing_modules(finder):
    class Finder(finder):
        @classmethod
        def find_spec(cls, name, path=None, target=None):
            return None if name in MISSING_MODULES else finder.find_spec(name, path, target)

    return Finder


def stack_size_as_on_windows(size=0):
    if size >= REFUSED_STACK_BYTES:
        raise ValueError("size not valid: %d bytes" % size)
    return stack_size_as_here(size)


# Codeforces has only the standard library. Installed packages add their folders after it, or finders of their own.
# Python's option -S would leave them out too, but it also takes away exit().
sys.path[:] = takewhile(lambda folder: not folder.endswith("-packages"), sys.path)
sys.meta_path[:] = map(without_missing_modules, [BuiltinImporter, FrozenImporter, PathFinder])

# The start-up code of an installed package may have imported some already.
for name in MISSING_MODULES:
    sys.modules.pop(name, None)

if "CF2111D_AS_ON_WINDOWS" in os.environ:
    stack_size_as_here = _thread.stack_size
    _thread.stack_size = stack_size_as_on_windows
    if "threading" in sys.modules:
        sys.modules["threading"].stack_size = stack_size_as_on_windows

if "CF2111D_STACK_DUMP" in os.environ:
    import cf2111d_stack_dump
