version: 1
description: A fair player. It sees simple threats, but can be outplayed.
alpha: 20
stakes: 2
haste: 0.2
self_interested: auto
games:
  tictactoe: {alpha: 0.27, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  medium-board: {alpha: 1.4, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  large-board: {alpha: 5.8, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  connect4: {alpha: 3, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon-lite: {alpha: 1.5, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  hypergammon: {alpha: 2.3, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon: {alpha: 18, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true, rating: PR 13}
  with-cube: {haste: 0, per_stake: true}
  pig: {alpha: 8.8, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  short-pig: {alpha: 6.1, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  ellsberg: {alpha: 3.5, haste: 0}
  straws: {alpha: 3.8, haste: 0}
  tree: {alpha: 6, stakes: 2, haste: 0}
