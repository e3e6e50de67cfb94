game: tree
title: Market entry
description: >-
  A firm may enter a market. The incumbent can then share it, or start a price war that hurts both.
players: [entrant, incumbent]
root:
  turn: entrant
  moves:
    - {name: stay out, payoff: [0, 2]}
    - name: enter
      turn: incumbent
      moves:
        - {name: fight, payoff: [-1, -1]}
        - {name: share, payoff: [1, 1]}
