# Checks of coordination, which follow from a drawing or from coordinates.
title: joistcheck's own layout checks
order: 4
short: Layout
not_checked:
  - what: loads written on the plan
    why: Added loads, axial loads and section marks beside a member are not read from a drawing.
  - what: details and sections
    why: Only the framing plan, its schedules and its plain notes are read.
