version: 1
description: A strong player. It seldom slips.
alpha: 24
haste: 0.2
games:
  connect4: {alpha: 50, depth: 8, haste: 0.1}
  backgammon-lite: {alpha: 60, depth: 2, haste: 0.1}
  hypergammon: {alpha: 80, depth: 2, haste: 0.1}
  backgammon: {alpha: 80, depth: 2, haste: 0.1}
  pig: {alpha: 200, depth: 4, haste: 0.05}
