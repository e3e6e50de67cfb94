# Learned from van Opheusden and colleagues' games of four in a row, and from Lasse Hjorth Madsen's
# collection of backgammon matches. docs/fitting.md has the sources.
version: 1
description: Plays as people do, with their habits and about as much thought.
prior: human
estimate: learned
alpha: 0.27
depth: 2
games:
  backgammon: {alpha: 17, beta: -.inf}
