"""Python runs this file before the solution, since its folder is on PYTHONPATH."""
import os
import sys
from importlib.machinery import BuiltinImporter, FrozenImporter, PathFinder
from itertools import takewhile

MISSING_MODULE = os.environ.get("CF2111D_MISSING_MODULE")


def without_missing_module(finder):
    class Finder(finder):
        @classmethod
        def find_spec(cls, name, path=None, target=None):
            return None if name == MISSING_MODULE else finder.find_spec(name, path, target)

    return Finder


# Codeforces has only the standard library. Installed packages add their folders after it, or finders of their own.
# Python's option -S would leave them out too, but it also takes away exit().
sys.path[:] = takewhile(lambda folder: not folder.endswith("-packages"), sys.path)
sys.meta_path[:] = map(without_missing_module, [BuiltinImporter, FrozenImporter, PathFinder])

if "CF2111D_STACK_DUMP" in os.environ:
    import cf2111d_stack_dump
