version: 1
description: A strong player. It seldom slips.
alpha: 50
stakes: 2
haste: 0.08
games:
  tictactoe: {alpha: 18, haste: 0.22}
  medium-board: {alpha: 75, depth: 3, haste: 0.12}
  large-board: {alpha: 88, depth: 2, haste: 0.1}
  connect4: {alpha: 62, depth: 8, haste: 0.1}
  backgammon-lite: {alpha: 16, depth: 2, haste: 0.4}
  hypergammon: {alpha: 25, depth: 2, haste: 0.3}
  backgammon: {alpha: 35, depth: 2, haste: 0.25}
  pig: {alpha: 120, gamma: -4.5, depth: 2, haste: 0.05, description: "A strong player. It is a little short of nerve."}
  short-pig: {gamma: -2.6}
  ellsberg: {alpha: 12, haste: 0}
  straws: {alpha: 9, haste: 0}
  tree: {alpha: 40, stakes: 2, haste: 0}
