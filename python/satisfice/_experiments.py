"""Experiments from data frames, and their results as data frames."""
import io
import os
from pathlib import Path
from typing import Any, Dict, Iterable, Optional, Union

from . import _core
from ._core import (ChoiceModel, Comparison, Experiment, ExperimentOptions, Game, ModelFit,
                    Validation)
from ._frames import as_file


def load_experiment(source: Any, *, game: Optional[Game] = None,
                    games: Optional[Dict[str, Game]] = None,
                    columns: Optional[Dict[str, str]] = None, seat: Optional[int] = None,
                    subject: str = "", cells_from: Optional[int] = None, is_design: bool = False,
                    folder: Union[str, "os.PathLike[str]", None] = None) -> Experiment:
    """The choices in a data frame, or in a path or several: tables, records or folders of them.

    A name in the column `game` is looked up in `games`, and then in `folder`. That is the table's
    own by default, and for a frame the working directory.
    """
    def load(paths: Iterable[Any], beside: Union[str, "os.PathLike[str]", None]) -> Experiment:
        return _core._load_experiment([os.fspath(path) for path in paths], game, games or {},
                                      columns or {}, seat, subject, cells_from, is_design, beside)

    if not hasattr(source, "to_csv"):
        return load([source] if isinstance(source, (str, os.PathLike)) else source, folder)
    # An empty cell makes pandas hold seat 1 as 1.0, which is no seat.
    with as_file(source.convert_dtypes()) as file:
        return load([file], folder or Path())


def _experiment(source: Any) -> Experiment:
    return source if isinstance(source, Experiment) else load_experiment(source)


def _model(model: Union[str, ChoiceModel]) -> ChoiceModel:
    return ChoiceModel(model) if isinstance(model, str) else model


def fit_model(experiment: Any, model: Union[str, ChoiceModel] = "tree",
              options: ExperimentOptions = ExperimentOptions()) -> ModelFit:
    """The likeliest parameters, for an Experiment or anything that `load_experiment` takes."""
    return _core._fit_model(_experiment(experiment), _model(model), options)


def compare_models(experiment: Any, models: Iterable[Union[str, ChoiceModel]],
                   validation: Validation = Validation(),
                   options: ExperimentOptions = ExperimentOptions()) -> Comparison:
    """Fits each model, and ranks them on games that they were not fitted to."""
    chosen = [models] if isinstance(models, str) else models
    return _core._compare_models(_experiment(experiment), [_model(model) for model in chosen],
                                 validation, options)


def table_of(experiment: Experiment) -> Any:
    """A data frame of its counts, which `load_experiment` reads back."""
    import pandas
    names = ["game", "problem", "group", "subject", "player", "set", "position", "move", "choice"]
    frame = pandas.read_csv(io.StringIO(experiment.csv()), dtype=dict.fromkeys(names, str),
                            keep_default_na=False, na_values=[""], float_precision="round_trip")
    return frame.replace(r"^'(?=[-=+@])", "", regex=True)


def ranking(comparison: Comparison) -> Any:
    """A data frame of the models, the best first, between the best possible and chance.

    Scores are log-likelihoods per choice. `difference` is from the best model, with its interval.
    """
    import pandas

    def scores(fitted: _core.Score, held_out: Optional[_core.Score],
               test: Optional[_core.Score]) -> Dict[str, float]:
        named = {"fitted": fitted, "held_out": held_out, "test": test}
        row = {name: one.log_likelihood / one.moves for name, one in named.items() if one}
        return {**row, "squared_error": (test or held_out or fitted).squared_error}

    def benchmark(name: str) -> Dict[str, float]:
        own, tested = getattr(comparison.benchmarks, name), comparison.test_benchmarks
        return scores(own, own if comparison.folds else None,
                      getattr(tested, name) if tested else None)

    fits = sorted(comparison.fits, key=lambda fit: fit.rank)
    rows = []
    for fit in fits:
        row: Dict[str, Any] = scores(fit.in_sample.score,
                                     fit.held_out.score if fit.held_out else None,
                                     fit.test.score if fit.test else None)
        row.update(parameters=fit.free_parameters, aic=fit.aic, bic=fit.bic)
        if gap := fit.difference:
            row.update(difference=gap.best, low=gap.low, high=gap.high)
        rows.append(row)
    return pandas.DataFrame([benchmark("best"), *rows, benchmark("chance")],
                            ["best possible", *(fit.model.text() for fit in fits), "chance"])
