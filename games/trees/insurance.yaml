game: tree
title: Fire insurance
description: A fire is rare and ruinous. Insurance costs a little more than the fire does on average.
players: [owner]
root:
  turn: owner
  moves:
    - {name: insure, payoff: -120}
    - name: take the risk
      turn: chance
      moves:
        - {name: fire, prior: 1%, payoff: -10000}
        - {name: no fire, prior: 99%, payoff: 0}
