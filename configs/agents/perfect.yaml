version: 1
description: Never makes a mistake. It looks to the end of the game.
alpha: inf
haste: 0.01
estimate: learned
self_interested: auto
with_horizon:
  name: perfect-to-depth-{depth}
  description: Plays perfectly for {depth} moves ahead, and estimates the rest.
games:
  connect4: {depth: 12}
  backgammon-lite: {depth: 4}
  hypergammon: {depth: 3}
  backgammon: {depth: 2}
  with-cube: {haste: 0}
  pig: {depth: full, haste: 0}
  long-pig: {depth: 12, haste: 0.01}
