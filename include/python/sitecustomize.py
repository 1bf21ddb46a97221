"""Runs before a solution, and decides which of the files beside it can be imported.

On Codeforces the solution is alone. So a neighbour never replaces a standard module, and no standard module sees one.
While CF2111D_NOTES names a folder, the solution does not see its neighbours either. Those that it asked for are listed
there in the file "hidden", and the one that it crashed on in "fatal".
"""
import os
import sys
from importlib.machinery import PathFinder

sys.path.remove(os.path.dirname(__file__))

# This file hides the installation's own, which Homebrew needs to find its packages.
usual = PathFinder.find_spec("sitecustomize")
if usual and usual.loader:
    exec(usual.loader.get_code("sitecustomize"), {"__name__": "sitecustomize", "__file__": usual.origin})

HOME = os.environ["CF2111D_HOME"]
NOTES = os.environ.get("CF2111D_NOTES")
# Python adds the solution's folder to sys.path only after this file has run.
INSTALLED = list(sys.path)
STANDARD = [folder for folder in INSTALLED if "-packages" not in folder]

hidden_files = {}


def is_standard_module_loading():
    """Standard modules try to import those of other systems, such as nt, and must not get a neighbour of that name."""
    frame = sys._getframe()
    while frame and frame.f_code.co_name != "<module>":
        frame = frame.f_back
    return frame and frame.f_code.co_filename.startswith(("<frozen", os.path.dirname(os.__file__) + os.sep))


def note(kind, file_name):
    with open(os.path.join(NOTES, kind), "a") as notes:
        print(file_name, file=notes)


class Finder(PathFinder):
    @classmethod
    def find_spec(cls, name, package_path=None, target=None):
        if package_path is not None:
            return PathFinder.find_spec(name, package_path, target)
        if PathFinder.find_spec(name, STANDARD) or is_standard_module_loading():
            return PathFinder.find_spec(name, STANDARD + INSTALLED)
        own_folders = [folder for folder in sys.path if folder not in INSTALLED] + [HOME]
        if not NOTES:
            return PathFinder.find_spec(name, own_folders + INSTALLED)
        neighbour = PathFinder.find_spec(name, own_folders)
        if neighbour:
            hidden_files[name] = (neighbour.origin or name).replace(HOME + os.sep, "", 1)
            note("hidden", hidden_files[name])
        return PathFinder.find_spec(name, INSTALLED)


def on_crash(kind, error, traceback, report=sys.excepthook):
    if isinstance(error, ImportError) and error.name in hidden_files:
        note("fatal", hidden_files[error.name])
    report(kind, error, traceback)


sys.meta_path[sys.meta_path.index(PathFinder)] = Finder
sys.excepthook = on_crash
