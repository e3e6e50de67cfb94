# The paper's order: the unknown urn is filled first, then the agent bets, then a ball is drawn.
# Here the bet can see the filling, so this tree shows values; the game `ellsberg` is for play.
game: tree
title: Ellsberg's urns, in the paper's order
description: >-
  Two urns hold four balls each, and black wins. The known urn has two black balls. The filling of
  the unknown one is uniform, but distrusted (a negative temperature), so the root's policy leans
  towards few black balls. Under that belief the known urn is the likelier bet.
players: [agent]
subtrees:
  - &known
    name: known
    turn: chance
    temperature: 0
    moves:
      - {name: black, payoff: 1}
      - {name: white, payoff: 0}
root:
  label: filling
  turn: chance
  temperature: -10
  moves:
    - name: 0 black
      turn: agent
      temperature: 5
      moves:
        - *known
        - name: unknown
          turn: chance
          temperature: 0
          moves:
            - {name: black, prior: 0, payoff: 1}
            - {name: white, prior: 1, payoff: 0}
    - name: 1 black
      turn: agent
      temperature: 5
      moves:
        - *known
        - name: unknown
          turn: chance
          temperature: 0
          moves:
            - {name: black, prior: 1/4, payoff: 1}
            - {name: white, prior: 3/4, payoff: 0}
    - name: 2 black
      turn: agent
      temperature: 5
      moves:
        - *known
        - name: unknown
          turn: chance
          temperature: 0
          moves:
            - {name: black, prior: 1/2, payoff: 1}
            - {name: white, prior: 1/2, payoff: 0}
    - name: 3 black
      turn: agent
      temperature: 5
      moves:
        - *known
        - name: unknown
          turn: chance
          temperature: 0
          moves:
            - {name: black, prior: 3/4, payoff: 1}
            - {name: white, prior: 1/4, payoff: 0}
    - name: 4 black
      turn: agent
      temperature: 5
      moves:
        - *known
        - name: unknown
          turn: chance
          temperature: 0
          moves:
            - {name: black, prior: 1, payoff: 1}
            - {name: white, prior: 0, payoff: 0}
