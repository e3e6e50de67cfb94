game: tree
title: Ellsberg's urns, filled first
description: >-
  Two urns hold two balls each, and black wins. The known urn has one black ball. The host fills the
  other out of sight, and only then does the bettor choose. A bettor who takes the host to be hostile
  prefers the known urn.
players: [bettor, host]
subtrees:
  - &even
    turn: chance
    moves: [{name: black, payoff: 1}, {name: white, payoff: -1}]
root:
  turn: host
  moves:
    - name: 0 black
      turn: bettor
      set: bet
      moves:
        - {name: known, <<: *even}
        - {name: unknown, payoff: -1}
    - name: 1 black
      turn: bettor
      set: bet
      moves:
        - {name: known, <<: *even}
        - {name: unknown, <<: *even}
    - name: 2 black
      turn: bettor
      set: bet
      moves:
        - {name: known, <<: *even}
        - {name: unknown, payoff: 1}
