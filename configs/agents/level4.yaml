version: 1
description: A good player. Its mistakes are seldom large.
alpha: 28
stakes: 2
haste: 0.15
self_interested: auto
games:
  tictactoe: {alpha: 1.6, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  medium-board: {alpha: 3.8, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  large-board: {alpha: 24, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  connect4: {alpha: 9.5, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon-lite: {alpha: 2.5, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  hypergammon: {alpha: 4.3, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon: {alpha: 35, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true, rating: PR 7}
  with-cube: {haste: 0, per_stake: true}
  pig: {alpha: 17, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  short-pig: {alpha: 12, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  ellsberg: {alpha: 6, haste: 0}
  straws: {alpha: 5.5, haste: 0}
  tree: {alpha: 14, stakes: 2, haste: 0}
