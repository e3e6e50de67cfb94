game: tree
title: The prisoner's dilemma
description: >-
  Each does better to defect, whatever the other does. Both would do better if neither did.
players: [first, second]
root:
  turn: first
  set: strategy
  moves:
    - name: cooperate
      turn: second
      set: strategy
      moves:
        - {name: cooperate, payoff: [3, 3]}
        - {name: defect, payoff: [0, 5]}
    - name: defect
      turn: second
      set: strategy
      moves:
        - {name: cooperate, payoff: [5, 0]}
        - {name: defect, payoff: [1, 1]}
