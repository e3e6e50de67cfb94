"""Game-playing agents with tunable, bounded rationality. The names are the C++ headers'."""
from pathlib import Path as _Path

from . import _core, _display, progress as progress
from ._core import *
from ._experiments import (compare_models as compare_models, fit_model as fit_model,
                           load_experiment as load_experiment, ranking as ranking,
                           table_of as table_of)
from ._frames import fit as fit, subjects_of as subjects_of, to_frame as to_frame
from ._judgement import with_judgement as with_judgement

_core._set_resource_folder(_Path(__file__).parent / "share")
_display.install()


# A pickle can name only a function that is written in Python.
def _make_again(rules: object, name: str) -> _core.Game:
    return _core.make_game(rules, name)


def _restore_again(spec: _core.GameSpec) -> _core.Game:
    return _core.restore_game(spec)
