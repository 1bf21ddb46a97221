"""Runs before a solution. On Codeforces the file is alone, so no file beside it may hide a standard module."""
import os
import sys
from importlib.machinery import PathFinder

sys.path.remove(os.path.dirname(__file__))
STANDARD_FOLDERS = [folder for folder in sys.path if "-packages" not in folder]


class StandardFinder:
    @staticmethod
    def find_spec(name, package_path=None, target=None):
        return None if package_path else PathFinder.find_spec(name, STANDARD_FOLDERS)


sys.meta_path.insert(sys.meta_path.index(PathFinder), StandardFinder)

# This file hides the installation's own, which Homebrew needs to find its packages.
hidden = PathFinder.find_spec("sitecustomize")
if hidden and hidden.loader:
    exec(hidden.loader.get_code("sitecustomize"), {"__name__": "sitecustomize", "__file__": hidden.origin})

# A solution that had to be recoded runs from a copy, away from its modules.
sys.path.insert(0, os.environ["CF2111D_MODULES"])
