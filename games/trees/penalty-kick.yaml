game: tree
title: Penalty kick
description: >-
  The payoffs are the chances of a goal and of a save. The kicker is better to the left.
players: [kicker, keeper]
root:
  turn: kicker
  set: strategy
  moves:
    - name: left
      turn: keeper
      set: strategy
      moves:
        - {name: left, payoff: [0.4, 0.6]}
        - {name: right, payoff: [1, 0]}
    - name: right
      turn: keeper
      set: strategy
      moves:
        - {name: left, payoff: [0.7, 0.3]}
        - {name: right, payoff: [0.3, 0.7]}
