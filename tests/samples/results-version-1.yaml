# Satisfice tournament results.
version: 1
game: tictactoe
parameters:
  columns: 3
  line: 3
  rows: 3
seed: 1
games: 2
most_steps: 10000
players:
  - {name: sharp, alpha: 8, beta: -8, gamma: 0, depth: usual, haste: 0}
  - {name: blunt, alpha: 0, beta: 0, gamma: 0, depth: usual, haste: 0}
pairs:
  - [1, 2]
# [pair, game, finished, then payoff, moves and seconds for a, and for b]
results:
  - [1, 2, true, 0, 4, 0.002, 0, 5, 1e-05]
  - [1, 1, true, 1, 3, 0.005, -1, 2, 1e-05]
