typical:
  span: 55 ft
  layout: {shown_in: plan-and-list, is_counted: true, plan_count: 108, list_count: 108, list_length: 54'-11 1/2"}
tests:
  - name: One designation, one count and a length half an inch short agree
    expect: pass

  - name: Without a drawing and a list there is nothing to compare
    given: {layout: {shown_in: ~}}
    expect: not-applicable

  - name: A mark that the list lacks needs review
    given: {layout: {shown_in: plan-only, is_counted: ~, list_count: ~, list_length: ~}}
    expect: review
    says: may not have been ordered

  - name: Two designations need review
    given: {layout: {designations: "26K8, and the list 26K7"}}
    expect: review
    says: shows 26K8, and the list 26K7

  - name: A count that differs either way needs review
    cases:
      - {given: {layout: {list_count: 110}}, expect: review, says: "shows 108, and the list 110"}
      - {given: {layout: {list_count: 107}}, expect: review}
      - {given: {layout: {list_count: 0}}, expect: review}

  - name: A schedule on the sheet that says otherwise needs review
    given: {layout: {schedule_differs: 20K4}}
    expect: review
    says: shows a schedule with 20K4

  - name: A list without counts or lengths is compared by designation alone
    given: {layout: {is_counted: ~, list_count: ~, list_length: ~}}
    expect: pass

  - name: A length suits its span to exactly 6 in either way
    cases:
      - {given: {layout: {list_length: 54'-6"}}, expect: pass}
      - {given: {layout: {list_length: 54'-5 7/8"}}, expect: review, says: may not fit}
      - {given: {layout: {list_length: 55'-6"}}, expect: pass}
      - {given: {layout: {list_length: 55'-6 1/8"}}, expect: review}

  - name: A length cannot be compared without the span
    given: {span: ~}
    expect: missing
    asks: [span]
