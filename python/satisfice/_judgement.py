"""An existing game, with a prior or an estimate that is written in Python."""
from dataclasses import dataclass, field
from typing import Callable, Dict, List, Optional, Tuple

from ._core import CHANCE, Game, GameFacts, InputError, Position, make_game

PriorOf = Callable[[Position, str], float]
EstimateOf = Callable[[Position, int], float]


@dataclass(unsafe_hash=True)
class _State:
    line: Tuple[str, ...]
    position: Position = field(compare=False)
    priors: Dict[str, float] = field(compare=False, default_factory=dict)

    def listed(self) -> Dict[str, float]:
        if not self.priors:
            self.priors = {choice.move: choice.prior for choice in self.position.moves()}
        return self.priors


@dataclass
class _Rules:
    """Payoffs are counted whole at the end, rewards included."""
    game: Game
    own_prior: Optional[PriorOf]
    own_estimate: Optional[EstimateOf]

    def facts(self) -> GameFacts:
        return self.game.facts().replace(
            iterates_quickly=False, horizon_before_roll=False, only_rolls_recur=False)

    def start(self) -> _State:
        return _State(("",), self.game.start())

    def parse_position(self, text: str) -> _State:
        return _State((text,), self.game.position(text))

    def position_text(self, state: _State) -> str:
        return state.position.text()

    def picture(self, state: _State) -> str:
        return state.position.picture()

    def turn(self, state: _State) -> int:
        return state.position.turn()

    def moves(self, state: _State) -> List[str]:
        return list(state.listed())

    def after(self, state: _State, move: str) -> _State:
        return _State(state.line + (move,), state.position.after(move))

    def payoff(self, state: _State, player: int) -> float:
        return state.position.payoffs()[player]

    def range(self, state: _State, player: int) -> Tuple[float, float]:
        low, high = (0.0, 0.0) if state.position.over() else state.position._range(player)
        collected = self.payoff(state, player)
        return collected + low, collected + high

    def prior(self, state: _State, move: str) -> float:
        if self.own_prior is None or state.position.turn() == CHANCE:
            return state.listed()[move]
        return self.own_prior(state.position, move)

    def estimate(self, state: _State, player: int) -> float:
        guess = self.own_estimate or Position.estimate
        return self.payoff(state, player) + guess(state.position, player)


def with_judgement(game: Game, prior: Optional[PriorOf] = None,
                   estimate: Optional[EstimateOf] = None) -> Game:
    """The game with `prior(position, move)` weighing players' moves, and `estimate(position,
    player)` at the horizon."""
    if game.facts().hidden or game.spec().name == "tree":
        raise InputError("with_judgement takes neither a tree nor a game with hidden moves")
    return make_game(_Rules(game, prior, estimate), f"judged-{game.spec().name}")
