# Satisfice tournament results.
version: 1
game: tictactoe
parameters:
  columns: 3
  line: 3
  rows: 3
seed: 1
games: 4
most_steps: 10000
players:
  - {name: alpha=2, alpha: 2, beta: -2, gamma: 0, depth: usual, haste: 0}
  - {name: alpha=inf, alpha: inf, beta: -inf, gamma: 0, depth: usual, haste: 0}
pairs:
  - [1, 2]
# [pair, game, finished, then payoff, moves and seconds for a, and for b]
results:
  - [1, 1, true, 0, 5, 0.00274, 0, 4, 0.000455]
  - [1, 2, true, -1, 3, 0.000355, 1, 4, 0.00181]
  - [1, 4, true, -1, 3, 0.000652, 1, 4, 0.00132]
  - [1, 3, true, -1, 4, 0.0043, 1, 4, 0.000534]
