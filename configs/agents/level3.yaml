version: 1
description: A fair player. It takes a win when it is there, but can be outwitted.
alpha: 20
haste: 0.2
games:
  tictactoe: {alpha: 13, haste: 0.4}
  connect4: {alpha: 20, depth: 4, haste: 0.25}
  backgammon-lite: {alpha: 12, depth: 2, haste: 0.78}
  hypergammon: {alpha: 12, depth: 2, haste: 0.63}
  backgammon: {alpha: 16, depth: 2, haste: 0.5}
  pig: {alpha: 26, depth: 2, haste: 0.3}
  ellsberg: {haste: 0}
  tree: {haste: 0}
