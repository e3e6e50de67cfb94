game: backgammon
title: Nackgammon
description: Backgammon with four checkers at the back, for longer fights and fewer plain races.
parameters:
  layout: 24x2,23x2,13x4,8x3,6x4
