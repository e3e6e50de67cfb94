version: 1
description: The strongest level. It almost always picks the best move that it can see.
alpha: 1000
stakes: 2
haste: 0.02
self_interested: auto
games:
  tictactoe: {alpha: 2200, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  medium-board: {alpha: 2000, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  large-board: {alpha: 2000, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  connect4: {alpha: 2000, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  backgammon-lite: {alpha: 1000, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  hypergammon: {alpha: 1000, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  backgammon: {alpha: 2000, gamma: 0, depth: 3, haste: 0.02, estimate: learned, habits: true, filter: 0.08, rating: PR 1}
  with-cube: {haste: 0, per_stake: true}
  pig: {alpha: 2000, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  short-pig: {alpha: 2000, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  ellsberg: {alpha: 1000, haste: 0}
  straws: {alpha: 1000, haste: 0}
  tree: {alpha: 1000, stakes: 2, haste: 0}
