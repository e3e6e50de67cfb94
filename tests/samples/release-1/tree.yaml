version: 1
game: tree
title: The trust game
description: "The investor has 10, and whatever is sent arrives tripled. The trustee then returns nothing, what was sent, or half of what arrived. How much to send depends on beta alone: it is the investor's trust."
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
