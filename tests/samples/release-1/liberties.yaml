# A Satisfice match record.
version: 1
game: tree
tree: |
  game: tree
  players: [a, b]
  	
  subtrees:
    - &left.end {payoff: 1}
  root:
    turn: a
    moves:
      -	{name: "it\'s", <<: *left.end}
      - {name: "no ", payoff: 0}
      - {name: 010, payoff: -1}
  description: "never closed
seed: 1
started: "2026-12-21T16:42:32Z"
seats:
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
step_count: 1
steps:
  - {player: 1, move: 010}
