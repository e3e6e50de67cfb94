version: 1
theme: light
hints: false
pace: 0.45
zoom: 1
width: 1280
height: 800
lens: Review
game: pig
parameters:
  goal: 100
players:
  - perfect-to-depth-12
  - "name=custom,alpha=7,beta=-inf,gamma=0,depth=3,haste=0.05,method=auto,learns_beta=false,matches_alpha=false"
