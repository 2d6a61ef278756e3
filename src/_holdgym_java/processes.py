"""What differs between Windows and other systems when a process is started."""

from __future__ import annotations

import shlex
import sys
from typing import Any

# The module subprocess has this name on Windows only.
_CREATE_NEW_PROCESS_GROUP = 0x200


def shielded() -> dict[str, Any]:
    """Arguments of ``Popen`` for a process that a Ctrl-C meant for Python must not reach."""
    if sys.platform == "win32":
        return {"creationflags": _CREATE_NEW_PROCESS_GROUP}
    return {"start_new_session": True}


def split_words(text: str) -> list[str]:
    """Splits as the system's shell does. On Windows a path may hold backslashes and apostrophes."""
    words = shlex.shlex(text, posix=True)
    words.whitespace_split, words.commenters = True, ""
    if sys.platform == "win32":
        words.escape, words.quotes = "", '"'
    return list(words)
