"""The line that long work shows on a terminal or in a notebook. Set `shown` to choose."""
import sys
from typing import Optional

shown: Optional[bool] = None


class Meter:
    """One line on standard error, rewritten each second."""

    def __init__(self, label: str) -> None:
        self._label = label
        self._seconds = 0
        self._width = 0

    def show(self, seconds: float, share_done: float) -> None:
        watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        if int(seconds) == self._seconds or not (watched if shown is None else shown):
            return
        self._seconds = int(seconds)
        share = f", {share_done:.0%}" if share_done >= 0 else ""
        line = f"{self._label}: {self._seconds} s{share}"
        self._width = len(line)
        print("\r" + line, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
