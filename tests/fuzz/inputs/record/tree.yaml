# A Satisfice match record.
version: 1
game: tree
tree: |
  # satisfice solve games/trees/trust.yaml --alpha 2 --beta -1   (keeps)
  # satisfice solve games/trees/trust.yaml --alpha 2 --beta 1    (sends all)
  game: tree
  title: The trust game
  description: >-
    The investor has 10, and whatever is sent arrives tripled. The trustee then returns nothing,
    what was sent, or half of what arrived. How much to send depends on beta alone: it is the
    investor's trust.
  players: [investor, trustee]
  root:
    turn: investor
    moves:
      - {name: keep, payoff: [10, 0]}
      - name: send half
        reward: [5, 0]
        turn: trustee
        moves:
          - {name: return nothing, payoff: [0, 15]}
          - {name: repay, payoff: [5, 10]}
          - {name: share, payoff: [7.5, 7.5]}
      - name: send all
        turn: trustee
        moves:
          - {name: return nothing, payoff: [0, 30]}
          - {name: repay, payoff: [10, 20]}
          - {name: share, payoff: [15, 15]}
seed: 2
started: "2026-12-21T05:38:09Z"
seats:
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
step_count: 1
steps:
  - {player: 1, move: keep, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
