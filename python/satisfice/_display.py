"""How positions and analyses look, at a prompt and in a notebook."""
from html import escape

from ._core import Analysis, Position


def _position_repr(position: Position) -> str:
    return f"<Position {position.game().spec().name} {position.text()}".rstrip() + ">"


def _position_html(position: Position) -> str:
    turn = position.turn()
    if position.over():
        state = f"Over, with payoffs {position.payoffs()}"
    else:
        state = f"{position.game().facts().players[turn] if turn >= 0 else 'Chance'} to move"
    return f"<pre>{escape(position.picture() or position.text())}</pre><p>{escape(state)}</p>"


def _analysis_html(analysis: Analysis) -> str:
    rows = "".join(
        f"<tr><td>{escape(move.move)}</td><td>{move.prior:.3f}</td><td>{move.value:.3f}</td>"
        f"<td>{move.probability:.3f}</td><td><meter value='{move.probability}'></meter></td></tr>"
        for move in analysis.moves)
    return (f"<p>Value {analysis.value:.4f}: an expected payoff of {analysis.expected:.4f}, "
            f"with {analysis.bits:.3f} bits spent</p><table><tr><th>move</th><th>prior</th>"
            f"<th>value</th><th>probability</th><th></th></tr>{rows}</table>")


def install() -> None:
    setattr(Position, "__repr__", _position_repr)
    setattr(Position, "_repr_html_", _position_html)
    setattr(Analysis, "_repr_html_", _analysis_html)
