"""Games, priors and estimates that are written in Python."""
import math
import pickle

import pytest

import satisfice as s


class Nim:
    """Take one or two; whoever takes the last wins. A state is (left, whose turn)."""

    def start(self):
        return 7, 0

    def turn(self, state):
        return state[1] if state[0] else s.OVER

    def moves(self, state):
        return range(1, min(state[0], 2) + 1)

    def after(self, state, move):
        return state[0] - move, 1 - state[1]

    def payoff(self, state, player):
        return -1 if player == state[1] else 1


def solve(game, mind, **options):
    return s.Search(game, mind, s.SearchOptions(**options)).solve(game.start())


def test_a_game_is_solved_played_and_pickled():
    game = pickle.loads(pickle.dumps(s.make_game(Nim(), "nim")))
    policy = solve(game, s.Mind(math.inf, -math.inf), threads=2).moves
    assert [(one.move, one.probability) for one in policy] == [("1", 1), ("2", 0)]
    agents = [s.load_agent(name, game) for name in ("perfect", "random")]
    tournament = s.round_robin(game, agents, 20, 1)
    results = s.play_tournament(tournament, s.TournamentOptions(threads=2))
    assert all(one.a.payoff == 1 for one in results if one.number % 2 == 0)


def test_an_exception_comes_back_as_itself():
    mine = LookupError("mine")

    class Broken(Nim):
        def payoff(self, state, player):
            raise mine

    with pytest.raises(LookupError) as caught:
        solve(s.make_game(Broken()), s.Mind(), threads=2)
    assert caught.value is mine


@pytest.mark.parametrize("hook, answer, error, words", [
    ("payoff", 5, ValueError, "payoff: 5 is outside the game's range"),
    ("payoff", None, TypeError, "payoff cannot return None"),
    ("turn", 2, ValueError, "turn: 2 is not a player"),
    ("moves", [], ValueError, "move"),
    ("prior", -1, ValueError, "prior: -1"),
    ("reward", 0, ValueError, "only in C"),
])
def test_a_wrong_answer_is_named(hook, answer, error, words):
    rules = Nim()
    setattr(rules, hook, lambda *arguments: answer)
    with pytest.raises(error, match=words):
        solve(s.make_game(rules), s.Mind())


@pytest.mark.parametrize("name", ["tictactoe", "pig", "ellsberg"])
def test_a_game_with_no_judgement_added_is_the_same_game(name):
    game = s.load_game(name)
    mind = s.Mind(3, -2, 1, depth=2)
    assert solve(s.with_judgement(game), mind).value == pytest.approx(solve(game, mind).value)


def test_a_prior_and_an_estimate_set_the_policy():
    connect4 = s.load_game("connect4")
    liked = connect4.position("1").picture()
    game = s.with_judgement(
        connect4,
        prior=lambda position, move: 3 if move == "4" else 1,
        estimate=lambda position, player: 0.5 if position.picture() == liked else 0)
    policy = {one.move: one.probability for one in solve(game, s.Mind(2, depth=1)).moves}
    assert policy["4"] / policy["7"] == pytest.approx(3)
    assert policy["1"] / policy["7"] == pytest.approx(math.e)
