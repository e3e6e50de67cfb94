game: pig
title: Quick Pig
description: Pig to 30 points.
parameters: {goal: 30}
