version: 1
description: As host, fills the urn against the bettor.
only: [ellsberg]
alpha: 5
