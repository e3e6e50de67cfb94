# One of four files that differ only in their temperatures. To compare them:
#   satisfice solve games/trees/rule-risk-seeking.yaml
game: tree
title: Risk-seeking control
description: >-
  An agent with little time to think, who trusts the world to help, leans towards wild.
players: [agent, world]
root:
  turn: agent
  temperature: 5
  moves:
    - name: safe
      turn: world
      temperature: 10
      moves:
        - {name: bad, payoff: 0.45}
        - {name: good, payoff: 0.5}
    - name: sound
      turn: world
      temperature: 10
      moves:
        - {name: bad, payoff: 0.3}
        - {name: good, payoff: 0.8}
    - name: wild
      turn: world
      temperature: 10
      moves:
        - {name: bad, payoff: 0}
        - {name: good, payoff: 1}
