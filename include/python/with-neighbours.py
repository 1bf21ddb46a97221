"""Runs a solution that may import the modules beside it. A solution that works alone never meets this file.

The arguments are the solution's copy, the folder of its neighbours, and the path that it is to take for its own.
"""
import os
import sys
from importlib.machinery import PathFinder
from types import ModuleType

COPY, NEIGHBOURS, OWN_PATH = sys.argv[1:]
INSTALLED = sys.path[1:]
STANDARD = [folder for folder in INSTALLED if "-packages" not in folder]


def is_standard_module_loading():
    """Standard modules try to import those of other systems, such as nt, and must not get a neighbour of that name."""
    frame = sys._getframe()
    while frame and frame.f_code.co_name != "<module>":
        frame = frame.f_back
    path = frame.f_code.co_filename if frame else ""
    # With conda and pyenv, site-packages lies inside the standard library's folder.
    return path.startswith(("<frozen", os.path.dirname(os.__file__) + os.sep)) and "-packages" not in path


class StandardFirst(PathFinder):
    """As on Codeforces, no neighbour replaces a standard module."""

    @classmethod
    def find_spec(cls, name, folders=None, target=None):
        if folders is None and (PathFinder.find_spec(name, STANDARD) or is_standard_module_loading()):
            folders = STANDARD + INSTALLED
        return PathFinder.find_spec(name, folders, target)


sys.meta_path[sys.meta_path.index(PathFinder)] = StandardFirst
sys.path = [os.path.dirname(OWN_PATH), NEIGHBOURS] + INSTALLED
sys.argv = [OWN_PATH]

solution = sys.modules["__main__"] = ModuleType("__main__")
solution.__file__ = OWN_PATH
solution.__builtins__ = __builtins__
with open(COPY, "rb") as file:
    code = compile(file.read(), COPY, "exec")
try:
    exec(code, vars(solution))
except Exception as error:
    # The traceback starts in the solution, not here.
    error.__traceback__ = error.__traceback__.tb_next
    sys.excepthook(type(error), error, error.__traceback__)
    sys.exit(1)
