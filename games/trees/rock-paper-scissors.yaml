game: tree
title: Rock, paper, scissors
description: >-
  Both choose at once. Rock blunts scissors, scissors cut paper, and paper wraps rock. Here, as with
  people, rock comes a little more readily, so a soft agent can be beaten with paper.
players: [first, second]
root:
  turn: first
  set: throw
  moves:
    - name: rock
      prior: 0.4
      turn: second
      set: throw
      moves:
        - {name: rock, prior: 0.4, payoff: 0}
        - {name: paper, payoff: -1}
        - {name: scissors, payoff: 1}
    - name: paper
      turn: second
      set: throw
      moves:
        - {name: rock, prior: 0.4, payoff: 1}
        - {name: paper, payoff: 0}
        - {name: scissors, payoff: -1}
    - name: scissors
      turn: second
      set: throw
      moves:
        - {name: rock, prior: 0.4, payoff: -1}
        - {name: paper, payoff: 1}
        - {name: scissors, payoff: 0}
