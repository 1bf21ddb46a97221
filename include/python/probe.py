"""Prints the interpreter's path, and then its name and version.

This code cannot be passed with -c: pyenv-win's python is a batch file, whose arguments may hold no quote or line end.
"""
import os
import sys

# If pyenv lacks the chosen version, it runs the system's Python in silence, and puts none of its own on the PATH.
if "--refuse-substitute" in sys.argv and "system" not in os.environ.get("PYENV_VERSION", "system"):
    assert os.path.join(os.environ["PYENV_ROOT"], "versions") in os.environ["PATH"]

print(sys.executable)
print(sys.implementation.name, "%d.%d.%d" % sys.version_info[:3])
