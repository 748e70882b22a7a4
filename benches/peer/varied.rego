# Five of the built-in SJI rules, for standard joists with equally spaced rows and every fact stated.
# It finds failures only: no other status, no working and no unknowns.
package joists

failures contains [joist.mark, "sji/span-limits"] if {
	some joist in input.joists
	joist.span > 24 * data.sections[joist.designation].depth
}

failures contains [joist.mark, "sji/bridging-rows"] if {
	some joist in input.joists
	spans := data.sections[joist.designation].row_spans
	needed := 1 + min([index | some index, longest in spans; joist.span <= longest])
	count(joist.bridging.rows) < needed
}

failures contains [joist.mark, "sji/end-anchorage"] if {
	some joist in input.joists
	some end in [joist.left_end, joist.right_end]
	not is_anchored(end, data.sections[joist.designation])
}

failures contains [joist.mark, "sji/bottom-bearing"] if {
	some joist in input.joists
	some end in [joist.left_end, joist.right_end]
	end.bearing == "bottom-chord"
	not end.diagonal_row
}

failures contains [joist.mark, "sji/uplift-bridging"] if {
	some joist in input.joists
	joist.net_uplift != null
	some end in [joist.left_end, joist.right_end]
	not end.uplift_row
}

is_anchored(end, least) if {
	end.welds.count >= 2
	end.welds.size >= least.weld_size
	end.welds.length >= least.weld_length
}

is_anchored(end, least) if {
	end.bolts.count >= 2
	end.bolts.diameter >= least.bolt
}
