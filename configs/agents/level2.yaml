version: 1
description: A casual player. It sees most threats that are one move away.
alpha: 6
stakes: 2
haste: 0.1
games:
  tictactoe: {alpha: 5, haste: 0.3}
  medium-board: {alpha: 12, depth: 1, haste: 0.2}
  large-board: {alpha: 34, depth: 1, haste: 0.2}
  connect4: {alpha: 8.6, depth: 3, haste: 0.2}
  backgammon-lite: {alpha: 1.6, depth: 1, haste: 0.1}
  hypergammon: {alpha: 2, depth: 1, haste: 0.1}
  backgammon: {alpha: 5, depth: 1, haste: 0.1}
  pig: {alpha: 120, gamma: -16, depth: 2, haste: 0.05, description: "A casual player. It seldom dares a third roll."}
  short-pig: {gamma: -8.5}
  ellsberg: {alpha: 2.1, haste: 0}
  straws: {alpha: 2.4, haste: 0}
  tree: {alpha: 2.5, stakes: 2, haste: 0}
