"""To and from pandas, which is imported only when it is needed."""
import re
import tempfile
import warnings
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Dict, Iterable, Iterator, List, Optional

from . import _core
from ._core import Fit, FitModel, Game, InputError, SearchOptions, Subject


def _flat(value: Any, prefix: str = "") -> Dict[str, Any]:
    row: Dict[str, Any] = {}
    for name in value._fields:
        field = getattr(value, name)
        if hasattr(field, "_fields"):
            row.update(_flat(field, f"{prefix}{name}."))
        else:
            row[prefix + name] = field
    return row


def to_frame(rows: Iterable[Any]) -> Any:
    """A data frame of any list of results. A nested field becomes a column like `elo.low`."""
    import pandas
    return pandas.DataFrame([_flat(row) for row in rows])


@contextmanager
def as_file(frame: Any) -> Iterator[Path]:
    """The frame as a table on disk. Errors and warnings about it then speak of the frame's rows."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "frame.csv"
        frame.to_csv(file, index=False)

        def place(found: "re.Match[str]") -> str:
            row = int(found[1] or 0) - 2
            return "the frame" + (f"'s row {frame.index[row]}" if 0 <= row < len(frame) else "")

        def reworded(message: object) -> str:
            return re.sub(re.escape(str(file)) + r"(?::(\d+))?", place, str(message))

        try:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                yield file
        except InputError as error:
            raise InputError(reworded(error)) from None
        finally:
            for warning in caught:
                # A frame's numbers are numbers, however they are spelt on the way.
                if "a point may mark thousands" not in str(warning.message):
                    warnings.warn(reworded(warning.message), warning.category, stacklevel=4)


def subjects_of(frame: Any, game: Game, columns: Optional[Dict[str, str]] = None,
                cells_from: Optional[int] = None) -> List[Subject]:
    """The players in a data frame of player, position and move. `columns` gives other names."""
    with as_file(frame) as file:
        return _core.gather_subjects([file], game, columns=columns or {}, cells_from=cells_from)


def fit(observed: Any, model: FitModel = FitModel(), options: SearchOptions = SearchOptions(), *,
        game: Optional[Game] = None, columns: Optional[Dict[str, str]] = None,
        cells_from: Optional[int] = None) -> Fit:
    """The likeliest mind for a list of Observation, or for all of a data frame's moves in `game`.

    A frame's moves are taken player by player, and forced ones are left out.
    """
    if hasattr(observed, "to_csv"):
        if game is None:
            raise InputError("a data frame does not say what game it is; give game=")
        subjects = subjects_of(observed, game, columns, cells_from)
        observed = [move for one in subjects for move in one.observed]
    return _core.fit(observed, model, options)
