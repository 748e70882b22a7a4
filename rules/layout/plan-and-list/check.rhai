let layout = subject.layout;
let agreement = clause()
    .only_if(present(layout.shown_in), "it is on a placement plan that was read with a list")
    .require(layout.shown_in == "plan-and-list", "a line in the list")
    .shows("it, and the list does not")
    .or_review("it may not have been ordered")
    .require(!present(layout.designations), "one designation")
    .shows(`${layout.designations}`)
    .or_review("one of the two is a mistake")
    .require_if(layout.is_counted, layout.list_count == layout.plan_count, "the same count in the list")
    .shows(`${layout.plan_count}, and the list ${layout.list_count}`)
    .or_review("one of the two counts is a mistake")
    .require(!present(layout.schedule_differs), "the same designation and count in every schedule")
    .shows(`a schedule with ${layout.schedule_differs}`)
    .or_review("one of them is a mistake");

if holds(present(layout.list_length), "the list gives its length") {
    agreement
        .require(abs(subject.span - layout.list_length) <= 6.inch, `a length within 6" of its span`)
        .shows(`that span, and the list a length of ${layout.list_length}`)
        .or_review("it may not fit between its supports");
}
