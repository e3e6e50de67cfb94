game: tree
title: Signalling
description: >-
  A worker knows whether they are able, and the firm sees only whether they studied. Study teaches
  nothing, but costs the able less. In a sharp equilibrium the able study, and only they are hired.
players: [worker, firm]
root:
  turn: chance
  moves:
    - name: able
      prior: 1/3
      turn: worker
      set: able
      moves:
        - name: study
          turn: firm
          set: studied
          moves: [{name: hire, payoff: [2, 1]}, {name: pass, payoff: [-1, 0]}]
        - name: skip
          turn: firm
          set: skipped
          moves: [{name: hire, payoff: [3, 1]}, {name: pass, payoff: [0, 0]}]
    - name: weak
      turn: worker
      set: weak
      moves:
        - name: study
          turn: firm
          set: studied
          moves: [{name: hire, payoff: [-1, -1]}, {name: pass, payoff: [-4, 0]}]
        - name: skip
          turn: firm
          set: skipped
          moves: [{name: hire, payoff: [3, -1]}, {name: pass, payoff: [0, 0]}]
