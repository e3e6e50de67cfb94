# One of four files that differ only in their temperatures. To compare them:
#   satisfice solve games/trees/rule-minimax.yaml
game: tree
title: Minimax
description: >-
  A sharp agent in a hostile world takes the best worst case: safe.
players: [agent, world]
root:
  turn: agent
  temperature: 100
  moves:
    - name: safe
      turn: world
      temperature: -100
      moves:
        - {name: bad, payoff: 0.45}
        - {name: good, payoff: 0.5}
    - name: sound
      turn: world
      temperature: -100
      moves:
        - {name: bad, payoff: 0.3}
        - {name: good, payoff: 0.8}
    - name: wild
      turn: world
      temperature: -100
      moves:
        - {name: bad, payoff: 0}
        - {name: good, payoff: 1}
