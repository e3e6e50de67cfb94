"""Games, priors and estimates that are written in Python."""
import math
import pickle
import threading
import time
import weakref
from dataclasses import dataclass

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
    ("reward", math.nan, ValueError, "reward: nan"),
    ("range", (1, -1), ValueError, "range: 1 to -1"),
    ("temperature", 1, ValueError, "no 'sharpest_temperature'"),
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


class Dice:
    """The first player rolls a coin and is paid 0.25 for choosing to; the second may then halve."""

    def facts(self):
        return s.GameFacts(horizon_before_roll=True)

    def start(self):
        return ""

    def turn(self, state):
        return {"": 0, "r": s.CHANCE, "rh": 1}.get(state, s.OVER)

    def moves(self, state):
        return {"": "rs", "r": "ht", "rh": "yn"}[state]

    def after(self, state, move):
        return state + move

    def payoff(self, state, player):
        return {"rhy": 0.25, "rhn": 0.5}.get(state, 0)

    def reward(self, state, move, player):
        return 0.25 if move == "r" else 0

    def mover(self, state):
        return 1

    def temperature(self, state):
        return 0 if state == "rh" else None

    def sharpest_temperature(self):
        return 0

    def habit(self, state, move):
        return 3 if move == "s" else 1

    def parse_move(self, state, text):
        return text[0] if text in ("roll", "stop") else None


def test_the_hooks_that_say_what_a_game_is_are_heard():
    game = s.make_game(Dice())
    assert game.facts().rewards and not game.facts().hidden
    assert solve(game, s.Mind(math.inf, -math.inf)).value == 0.25 + 0.375 / 2
    assert solve(game, s.Mind(math.inf, depth=1)).value == 0.25
    assert [one.probability for one in solve(game, s.Mind(0, habits=True)).moves] == [0.25, 0.75]
    assert game.start().after("roll").mover() == 1


def test_the_hooks_for_speed_are_called_and_change_no_value():
    called = set()

    def noting(name, function):
        return lambda *arguments: called.add(name) or function(*arguments)

    rules = Nim()
    hooks = dict(key=lambda state: state, canonical=lambda state: state,
                 draw=lambda state, random: 1 + random.below(min(state[0], 2)),
                 move_count=lambda state: min(state[0], 2), promise=lambda state, move: move,
                 proven=lambda state, player: (-1, 1), contenders=rules.moves)
    for name, function in hooks.items():
        setattr(rules, name, noting(name, function))
    game = s.make_game(rules)
    for mind in s.Mind(3, -3), s.Mind(math.inf, -math.inf):
        assert solve(game, mind).value == solve(s.make_game(Nim()), mind).value
        s.Search(game, mind, s.SearchOptions(s.Method.Pruned)).decide(game.start(), 1)
    game.start().draw(s.Random(1))
    assert called == set(hooks)


def test_a_method_that_only_shares_a_hook_s_name_is_left_alone():
    class Drawn(Nim):
        def draw(self, state):
            raise AssertionError

    with pytest.warns(UserWarning, match="'draw' is never called"):
        assert s.make_game(Drawn()).start().draw(s.Random(1)) in ("1", "2")


def test_a_registered_game_is_recorded_and_replayed(tmp_path):
    class Heap(Nim):
        def __init__(self, settings):
            self.start = lambda: (int(settings["size"]), 0)

    s.register_game(s.GameType("heap", parameters=[s.Parameter("size", "7", "", 1, 20)]), Heap)
    game = s.load_game("heap", {"size": 4})
    match = s.Match(game, [s.Seat("a"), s.Seat("b")], 1)
    recorder = s.Recorder(tmp_path / "heap.yaml")
    match.play("2")
    recorder.add(match)
    again = s.Match(s.load_record(tmp_path / "heap.yaml"))
    assert s.Player(game, s.load_agent("perfect", game)).choose(again).move == "2"
    assert pickle.loads(pickle.dumps(game)).spec() == game.spec()


def test_another_game_s_position_is_refused():
    one, other = s.make_game(Nim()), s.make_game(Nim())
    with pytest.raises(s.InputError, match="another game"):
        s.Search(one).solve(other.start())


def test_states_are_freed_with_the_search_that_needed_them():
    @dataclass(frozen=True)
    class State:
        pair: tuple

        def __getitem__(self, index):
            return self.pair[index]

    alive = weakref.WeakValueDictionary()

    class Watched(Nim):
        def after(self, state, move):
            new = State(super().after(state, move))
            alive[id(new)] = new
            return new

    game = s.make_game(Watched())
    search = s.Search(game)
    search.solve(game.start())
    assert 0 < len(alive) <= 14
    del search
    assert not alive


def test_two_threads_may_plan_one_hidden_game():
    class Slow(Nim):
        def sees(self, state, player):
            time.sleep(0.001)
            return ""

    game = s.make_game(Slow())
    values = []
    threads = [threading.Thread(target=lambda: values.append(solve(game, s.Mind()).value),
                                daemon=True) for _ in range(2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join(30)
    assert values == pytest.approx([solve(s.make_game(Nim()), s.Mind()).value] * 2)
