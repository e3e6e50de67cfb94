version: 1
description: A strong player. It seldom slips.
alpha: 50
haste: 0.08
games:
  tictactoe: {alpha: 18, haste: 0.22}
  connect4: {alpha: 62, depth: 8, haste: 0.1}
  backgammon-lite: {alpha: 16, depth: 2, haste: 0.4}
  hypergammon: {alpha: 25, depth: 2, haste: 0.3}
  backgammon: {alpha: 35, depth: 2, haste: 0.25}
  pig: {alpha: 60, depth: 2, haste: 0.14}
  ellsberg: {haste: 0}
  tree: {haste: 0}
