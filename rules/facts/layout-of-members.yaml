# What a drawing, or coordinates, show of a member. The readers state these.
for: [joist, girder]
facts:
  layout:
    type: group
    help: What a drawing or coordinates show of it. These are read, and seldom written in a plan.
    facts:
      shown_in:
        type: word
        words: [plan-and-list, plan-only]
        none: true
        default: none
        help: For a mark on a placement plan that was read with a list, whether the list has it too.
      designations:
        type: text
        none: true
        default: none
        example: 26K8 and the list 26K7
        help: Its designation on the plan and in the list, where one is not just the other with a figure left out.
      schedule_differs:
        type: text
        none: true
        default: none
        example: 20K4 and a count of 11
        help: What a schedule on a sheet says against the list's designation or the count drawn, where a list has the mark too.
      is_counted: {type: flag, default: "false", help: True if the list gives a count.}
      plan_count: {type: count, range: [0, 100000], example: 108, help: How many of the mark the plan shows.}
      list_count: {type: count, range: [0, 100000], example: 110, help: How many of the mark the list has.}
      list_length:
        type: quantity
        unit: ft
        range: [0.5, 300]
        none: true
        default: none
        example: 54'-11 1/2"
        help: Its length in the list, without extensions.
