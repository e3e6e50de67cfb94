"""The library's own work, from Python."""
import math
import multiprocessing
import pickle
import signal
import threading
import time

import numpy
import pandas
import pytest

import satisfice as s

TICTACTOE = s.load_game("tictactoe")
DUEL = s.round_robin(TICTACTOE, [s.Agent("a"), s.Agent("b")], 2, 1)


def value_of(game, mind):
    return s.Search(game, mind).value(game.start()).value


def play_share(tournament, options):
    return s.play_tournament(tournament, options)


def play_out(game, names, seed):
    agents = [s.load_agent(name, game) for name in names]
    match = s.Match(game, [s.Seat(agent.name, agent) for agent in agents], seed)
    players = [s.Player(game, agent) for agent in agents]
    while not match.finished():
        turn = match.position().turn()
        match.roll() if turn == s.CHANCE else match.play(players[turn].choose(match))
    return match


def test_random_play_has_the_published_value():
    assert value_of(TICTACTOE, s.Mind(0, 0)) == pytest.approx((737 - 363) / 1260)


def test_draws_follow_the_policy():
    search = s.Search(TICTACTOE, s.Mind(alpha=3, beta=-3))
    position = TICTACTOE.start().after("b2")
    policy = s.to_frame(search.solve(position).moves)
    drawn = s.to_frame(search.sample(position, 20_000, seed=1).moves)
    assert numpy.allclose(drawn["count"] / 20_000, policy["probability"], atol=0.015)
    assert search.decide(position, seed=1).move in list(policy["move"])
    assert "<td>a1</td>" in search.solve(position)._repr_html_()
    assert "O to move" in position._repr_html_()


def test_files_that_ship_are_inside():
    game = s.load_game("configs/games/four-in-a-row.yaml")
    assert s.Estimator.learned(game).is_learned() and s.Prior.human(game).is_learned()
    assert s.load_game("games/trees/trust.yaml").players() == 2


@pytest.mark.parametrize("call, error, words", [
    (lambda: s.load_game("conect4"), ValueError, "did you mean 'connect4'"),
    (lambda: s.load_game("pig", {"goal": -1}), ValueError, "goal"),
    (lambda: TICTACTOE.start().after("z9"), ValueError, "z9"),
    (lambda: TICTACTOE.start().estimate(5), ValueError, "no player 5"),
    (lambda: s.Search(TICTACTOE, s.Mind(alpha=math.nan)), ValueError, "alpha|temperature"),
    (lambda: s.standings_of(DUEL, [s.GameResult(pair=9)]), ValueError, "no pair 9"),
    (lambda: s.play_tournament(DUEL, s.TournamentOptions(shard=s.Shard(1, 0))), ValueError,
     "no shard 1 of 0"),
    (lambda: s.play_tournament(DUEL.replace(pairs=[s.Pairing(0, 2)])), ValueError, "player 2"),
    (lambda: s.standings_of(DUEL.replace(players=[]), []), ValueError, "player 1"),
    (lambda: s.observations(s.Match(TICTACTOE, [s.Seat("a"), s.Seat("b")], 1), 2), ValueError,
     "no player 2"),
    (lambda: s.Tournament(games=2), TypeError, "game cannot be None"),
    (lambda: s.Mind(alhpa=3), TypeError, "did you mean 'alpha'"),
    (lambda: s.Mind(depth="deep"), TypeError, "depth cannot be 'deep'"),
    (lambda: setattr(s.Mind(), "alpha", 3), AttributeError, "set"),
])
def test_bad_input_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_a_match_is_saved_reviewed_and_pickled(tmp_path):
    match = play_out(s.load_game("pig", {"goal": 20}), ["level6", "random"], seed=2)
    s.save_record(match.record(), tmp_path / "match.yaml")
    assert s.load_record(tmp_path / "match.yaml").steps == match.record().steps
    assert pickle.loads(pickle.dumps(match)).record() == match.record()
    sharp, blind = s.review([tmp_path])
    assert sharp.performance.mean_loss() < blind.performance.mean_loss()


def test_parts_outlive_what_they_came_from():
    match = play_out(s.load_game("tictactoe"), ["random", "random"], seed=1)
    position, step, payoffs = match.position(), match.record().steps[0], match.payoffs()
    match.rewind(0)
    del match
    assert position.payoffs() == payoffs and step.mind.alpha == 0


def test_work_is_shared_among_processes():
    game = s.load_game("connect4")
    minds = [s.Mind(alpha, -alpha, depth=2, estimate=s.Estimator.learned(game)) for alpha in (1, 9)]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        values = pool.starmap(value_of, [(game, mind) for mind in minds])
    assert values == [value_of(game, mind) for mind in minds]


def test_long_work_frees_the_gil_stops_on_ctrl_c_and_shows_progress(capsys, monkeypatch):
    monkeypatch.setattr("satisfice.progress.shown", True, raising=True)
    game = s.load_game("connect4")
    search = s.Search(game, s.Mind(5, -5, depth=40))
    refusals = []

    def interrupt():
        while "solving: 1 s" not in capsys.readouterr().err:
            time.sleep(0.05)
        refusals.append(pytest.raises(RuntimeError, search.solve, game.start()))
        signal.raise_signal(signal.SIGINT)

    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        search.solve(game.start())
    signal.signal(signal.SIGINT, usual)
    assert refusals[0].match("one thread at a time")
    assert search.value(game.position("1212121")).nodes <= 1


def test_a_tournament_goes_into_a_frame():
    agents = [s.load_agent(name, TICTACTOE) for name in ("perfect", "random")]
    tournament = s.round_robin(TICTACTOE, agents, games=40, seed=1)
    results = s.play_tournament(tournament, s.TournamentOptions(threads=2))
    pairs = s.to_frame(s.standings_of(tournament, results).pairs)
    assert pairs["outcomes.losses"][0] == 0 and pairs["elo.low"][0] > 0


def test_a_tournament_is_shared_among_processes_and_merged(tmp_path):
    tournament = DUEL.replace(games=12, opening=["b2"])
    files = [tmp_path / "1.yaml", tmp_path / "2.yaml"]
    shares = [(tournament, s.TournamentOptions(shard=s.Shard(index, 2), results_file=file))
              for index, file in enumerate(files, 1)]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert [len(games) for games in pool.starmap(play_share, shares)] == [6, 6]
    s.save_results(s.merge_results(files), tmp_path / "all.yaml")
    merged = s.merge_results([tmp_path / "all.yaml"])
    assert merged.tournament.opening == ["b2"]
    assert ([game.a.payoff for game in merged.games]
            == [game.a.payoff for game in s.play_tournament(tournament)])


def test_a_level_is_known_by_its_matches():
    matches = [play_out(TICTACTOE, ["level3", "random"], seed) for seed in range(80)]
    observed = [move for match in matches for move in s.observations(match, 0, s.Chooser.Sampler)]
    model = s.recorded_model(observed)
    fitted = s.fit(observed, model)
    assert s.nearest_level(observed, model, fitted).level == s.load_agent("level3", TICTACTOE)
    assert s.held_out_log_likelihood(observed, model) > fitted.random_log_likelihood
    with pytest.raises(ValueError, match="not made with this model"):
        s.nearest_level(observed, model.replace(free_depth=True),
                        fitted.replace(mind=s.Mind(depth=99)))


def test_a_frame_of_moves_is_fitted_and_learned_from(tmp_path):
    rows = []
    for seed in range(60):
        match = play_out(TICTACTOE, ["alpha=3", "alpha=3"], seed)
        rows += [(f"p{seed % 4}", position.text(), step.move)
                 for position, step in zip(match.positions(), match.record().steps)]
    frame = pandas.DataFrame(rows, columns=["who", "position", "move"])
    alpha = s.fit(frame, game=TICTACTOE, columns={"player": "who"}).alpha
    assert alpha.low < 3 < alpha.high
    people = s.subjects_of(frame, TICTACTOE, {"player": "who"})
    learned = s.learn_prior(TICTACTOE, people, tmp_path / "people.model")
    assert learned.held_out > learned.random
    frame.loc[7, "move"] = "z9"
    with pytest.raises(ValueError, match="the frame's row 7: .*z9"):
        s.subjects_of(frame, TICTACTOE, {"player": "who"})


def test_kuhn_poker():
    game = s.load_game("kuhn")
    assert s.plan(game, s.Mind(math.inf, -math.inf), 0).value == pytest.approx(-1 / 18, abs=1e-5)
    assert s.equilibrium(game, [math.inf]).payoffs[0] == pytest.approx(-1 / 18, abs=1e-4)


def test_every_equilibrium_comes_in_fractions():
    kuhn = s.load_game("kuhn")
    found = s.all_equilibria(kuhn)
    assert [one.exact_payoffs for one in found.equilibria] == [["-1/18", "1/18"]] * 2
    assert (found.components, found.logit_component, found.only_pure) == (1, 0, False)
    assert s.is_constant_sum(kuhn)
    with pytest.raises(s.InputError, match="too large"):
        s.all_equilibria(s.load_game("leduc"))
