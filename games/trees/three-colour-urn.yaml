# Compare the two questions, at --beta -3 and then at --beta 0:
#   satisfice solve games/trees/three-colour-urn.yaml --alpha 20 --beta -3 --moves "one colour"
#   satisfice solve games/trees/three-colour-urn.yaml --alpha 20 --beta -3 --moves "two colours"
game: tree
title: The three-colour urn
description: >-
  An urn holds 30 red balls, and 60 that are black or yellow in a mix that the host chooses. Most
  people would rather bet on red than on black, and yet on "black or yellow" than on "red or
  yellow". No one belief about the mix explains both; a negative beta does.
players: [bettor, host]
subtrees:
  - &win {name: win, payoff: 1}
  - &lose {name: lose, payoff: 0}
  - &none-win {turn: chance, moves: [{<<: *win, prior: 0}, {<<: *lose, prior: 1}]}
  - &third-win {turn: chance, moves: [{<<: *win, prior: 1/3}, {<<: *lose, prior: 2/3}]}
  - &two-thirds-win {turn: chance, moves: [{<<: *win, prior: 2/3}, {<<: *lose, prior: 1/3}]}
  - &all-win {turn: chance, moves: [{<<: *win, prior: 1}, {<<: *lose, prior: 0}]}
root:
  label: the question
  turn: chance
  moves:
    - name: one colour
      turn: bettor
      moves:
        - name: red
          turn: host
          moves:
            - {name: 0 black, <<: *third-win}
            - {name: 30 black, <<: *third-win}
            - {name: 60 black, <<: *third-win}
        - name: black
          turn: host
          moves:
            - {name: 0 black, <<: *none-win}
            - {name: 30 black, <<: *third-win}
            - {name: 60 black, <<: *two-thirds-win}
    - name: two colours
      turn: bettor
      moves:
        - name: red or yellow
          turn: host
          moves:
            - {name: 0 black, <<: *all-win}
            - {name: 30 black, <<: *two-thirds-win}
            - {name: 60 black, <<: *third-win}
        - name: black or yellow
          turn: host
          moves:
            - {name: 0 black, <<: *two-thirds-win}
            - {name: 30 black, <<: *two-thirds-win}
            - {name: 60 black, <<: *two-thirds-win}
