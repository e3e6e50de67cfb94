version: 2
theme: light
hints: true
pace: 0.8
zoom: 1
width: 1280
height: 800
lens: Review
game: pig
sliders: false
match: matches/pig.yaml
parameters:
  goal: "30"
players:
  - person
  - level3
