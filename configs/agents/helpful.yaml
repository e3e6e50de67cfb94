version: 1
description: As host, fills the urn in the bettor's favour.
only: [ellsberg]
alpha: -5
beta: -5
