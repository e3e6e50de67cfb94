"""Experiments, to and from data frames."""
import math
import pickle

import pandas
import pytest

import satisfice as s

GAMBLES = pandas.DataFrame({"problem": [1, 1, 2, 2], "choice": list("ABAB"),
                            "count": [30, 10, 12, 28], "A_x1": [3, 3, 1, 1], "B_x1": 4,
                            "B_p1": 0.5, "B_x2": 0})


def test_a_frame_is_fitted_and_compared():
    alone = s.fit_model(GAMBLES[GAMBLES.problem == 1])
    assert alone.parameters[0].estimate.best == pytest.approx(math.log(3), abs=1e-3)
    comparison = s.compare_models(GAMBLES, [s.ChoiceModel(fixed={"alpha": 0}), "tree"])
    table = s.ranking(comparison)
    assert list(table.index) == ["best possible", "tree", "tree + alpha=0", "chance"]
    assert table.held_out["chance"] == pytest.approx(math.log(0.5))
    assert table.difference["tree + alpha=0"] == pytest.approx(
        table.held_out["chance"] - table.held_out["tree"])
    assert list(s.to_frame(comparison.fits[1].held_out.shares).observed) == [0.75, 0.25, 0.3, 0.7]
    assert pickle.loads(pickle.dumps(comparison)).svg() == comparison.svg()


def test_a_simulated_frame_reads_back_with_its_games():
    games = {"=cards": s.load_game("kuhn")}
    truth = s.ChoiceModel("equilibrium", fixed={"alpha": 2})
    drawn = s.simulate(s.load_experiment(list(games), games=games, is_design=True), truth, 1, 200)
    frame = s.table_of(drawn)
    assert set(frame.game) == {"=cards"}
    again = s.load_experiment(frame, games=games)
    assert again.moves() == 200 * 12
    assert s.predict(again, truth).score == s.predict(drawn, truth).score
    alpha = s.fit_model(again, "equilibrium").parameters[0].estimate
    assert alpha.low < 2 < alpha.high


def test_whole_numbers_stay_whole_beside_empty_cells():
    frame = pandas.DataFrame({"game": "connect4", "position": [None, 44], "move": [4, 3]})
    assert s.load_experiment(frame).moves() == 2


def test_a_fault_in_a_frame_is_told_by_its_row():
    with pytest.raises(s.InputError, match="the frame's row 2: unknown move 'C'"):
        s.load_experiment(GAMBLES.assign(choice=list("ABCB")))
    with pytest.warns(UserWarning, match="the frame: the column 'participant' is not read"):
        s.load_experiment(GAMBLES.assign(participant="ann"))
    renamed = s.load_experiment(GAMBLES.assign(participant="ann"),
                                columns={"subject": "participant"})
    assert renamed.subjects() == ["ann"]
