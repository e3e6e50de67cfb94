version: 1
description: A strong player. It seldom slips.
alpha: 18
haste: 0.22
games:
  connect4: {alpha: 50, depth: 8, haste: 0.1}
  backgammon-lite: {alpha: 16, depth: 2, haste: 0.4}
  hypergammon: {alpha: 80, depth: 2, haste: 0.1}
  backgammon: {alpha: 80, depth: 2, haste: 0.1}
  pig: {alpha: 200, depth: 4, haste: 0.05}
