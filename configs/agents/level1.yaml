version: 1
description: A beginner. It often overlooks a threat.
alpha: 2
haste: 0.05
games:
  tictactoe: {alpha: 2, haste: 0.3}
  connect4: {alpha: 4.8, depth: 2, haste: 0.2}
  backgammon-lite: {alpha: 0.5, depth: 1, haste: 0.1}
  hypergammon: {alpha: 0.7, depth: 1, haste: 0.1}
  backgammon: {alpha: 2, depth: 1, haste: 0.1}
  pig: {alpha: 6, depth: 2, haste: 0.1}
  ellsberg: {haste: 0}
  tree: {haste: 0}
