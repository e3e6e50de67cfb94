version: 1
description: A beginner. It often overlooks a threat.
alpha: 2
stakes: 2
haste: 0.05
games:
  tictactoe: {alpha: 2, haste: 0.3}
  medium-board: {alpha: 5, depth: 1, haste: 0.2}
  large-board: {alpha: 23, depth: 1, haste: 0.2}
  connect4: {alpha: 4.8, depth: 2, haste: 0.2}
  backgammon-lite: {alpha: 0.5, depth: 1, haste: 0.1}
  hypergammon: {alpha: 0.7, depth: 1, haste: 0.1}
  backgammon: {alpha: 2, depth: 1, haste: 0.1}
  pig: {alpha: 120, gamma: -27, depth: 2, haste: 0.05, description: "A beginner. It holds on almost any pot."}
  short-pig: {gamma: -14}
  ellsberg: {alpha: 1, haste: 0}
  straws: {alpha: 1.2, haste: 0}
  tree: {alpha: 1, stakes: 2, haste: 0}
