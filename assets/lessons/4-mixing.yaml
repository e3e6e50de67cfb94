version: 1
lesson: Mixing
steps:
  - title: No cell is safe
    game: games/trees/penalty-kick.yaml
    players: [person, perfect]
    sliders: [alpha]
    view: Plan
    text: >-
      Each player's best replies are underlined, and no cell has both. Whichever way you always
      shoot, the keeper would dive there. Take a few kicks, with New game between them. The keeper
      is not guessing your mind: it is drawing lots.
  - title: Make the other indifferent
    game: games/trees/penalty-kick.yaml
    players: [person, perfect]
    sliders: [alpha]
    view: Nash
    text: >-
      The curves cross once, at the mixed equilibrium. The kicker is better to the left, and yet
      shoots there less than half the time. Each player's mix is set by the other's payoffs, so that
      the other gains nothing by leaning either way.
  - title: Softer players
    game: games/trees/penalty-kick.yaml
    players: [person, "alpha=6,beta=-6"]
    sliders: [alpha, beta]
    view: Nash
    text: >-
      Drag α down, and the sharp corners of the curves melt. Where the soft curves cross is the
      logit equilibrium. There a player's own payoffs matter again, as they do for people.
  - title: Three equilibria
    game: games/trees/stag-hunt.yaml
    players: [person, "alpha=12,beta=-12,self_interested=true"]
    sliders: [alpha, beta]
    view: Nash
    text: >-
      In the stag hunt the curves cross three times. The mixed equilibrium is a watershed: expect
      more stag than that, and stag is best. Lower α until only one crossing is left. It lies
      towards the safe hare.
