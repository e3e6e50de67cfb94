# satisfice solve games/trees/centipede.yaml --alpha 2 --beta -5   (takes at once)
# satisfice solve games/trees/centipede.yaml --alpha 2 --beta 0    (passes)
game: tree
title: Centipede
description: >-
  Two players in turn may take the larger share of a pot, or pass and see the pot double. Perfectly
  selfish players take at once. Anyone who thinks that the other might pass does better to wait.
players: [first, second]
root:
  turn: first
  moves:
    - {name: take, payoff: [0.4, 0.1]}
    - name: pass
      turn: second
      moves:
        - {name: take, payoff: [0.2, 0.8]}
        - name: pass
          turn: first
          moves:
            - {name: take, payoff: [1.6, 0.4]}
            - name: pass
              turn: second
              moves:
                - {name: take, payoff: [0.8, 3.2]}
                - name: pass
                  turn: first
                  moves:
                    - {name: take, payoff: [6.4, 1.6]}
                    - name: pass
                      turn: second
                      moves:
                        - {name: take, payoff: [3.2, 12.8]}
                        - {name: pass, payoff: [25.6, 6.4]}
