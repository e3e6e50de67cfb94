game: tree
title: Stag hunt
description: >-
  A stag feeds both hunters well, but takes both to catch. Either can be sure of a hare alone.
players: [first, second]
root:
  turn: first
  set: strategy
  moves:
    - name: stag
      turn: second
      set: strategy
      moves:
        - {name: stag, payoff: [4, 4]}
        - {name: hare, payoff: [0, 3]}
    - name: hare
      turn: second
      set: strategy
      moves:
        - {name: stag, payoff: [3, 0]}
        - {name: hare, payoff: [3, 3]}
