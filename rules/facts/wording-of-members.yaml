# How letters speak of joists and girders. A noun follows "does not state the", and the rest follows "the plan shows".
for: [joist, girder, other-joist]
wording:
  designation: {noun: designation, shown: "{}"}
  quantity: {noun: quantity}
  span: {noun: span}
  spacing: {noun: joist spacing}
  clear_span: {noun: clear span}
  bay: {noun: bay length}
  equivalent: {noun: which standard joist was matched, shown: "a match to {}"}
  column_joist:
    noun: whether it is a column joist
    if_true: it as a column joist
    if_false: that it is not a column joist
  near_column:
    noun: whether it stands beside a column that has no joist
    if_true: it beside a column
    if_false: it clear of the columns
  panelized:
    noun: whether it is assembled into a panel
    if_true: it assembled into a panel
    if_false: it set by itself
  use:
    noun: whether it carries a roof or a floor
    words: {roof: a roof, roof-with-plaster: a roof with a plaster ceiling, floor: a floor}
  method: {noun: design method, words: {asd: design by ASD, lrfd: design by LRFD}}
  net_uplift: {noun: net uplift}
  self_weight: {noun: self-weight}
  axial_load: {noun: axial load}
  high_end: {noun: which end is the higher, shown: "the {} end as the higher"}
  panel_length: {noun: panel length}
  brace_spacing: {noun: bottom-chord brace spacing}
  claims:
    noun: alternatives claimed
    shown: a claim {}
    words:
      equivalent-connection: of an equivalent connection
      bolting-not-constructible: that bolting is not constructible
      alternative-erection-method: of another erection method
  level: {noun: level, shown: "it at level {}"}
  start: {noun: place of the left end}
  start.x: {noun: left end's distance east, shown: "the left end {} east"}
  start.y: {noun: left end's distance north, shown: "the left end {} north"}
  end: {noun: place of the right end}
  end.x: {noun: right end's distance east, shown: "the right end {} east"}
  end.y: {noun: right end's distance north, shown: "the right end {} north"}

  bridging: {noun: bridging}
  bridging.rows:
    noun: rows of bridging
    shown: "{count} row(s) of bridging[ ({items})]"
    item: "[{type}][ at {at}][ on the {chord} chord only]"
    if_none: no bridging
  bridging.rows.type:
    noun: type of each row
    words: {HW: welded horizontal, HB: bolted horizontal, XW: welded diagonal, XB: bolted diagonal}
  bridging.rows.at: {noun: place of each row}
  bridging.rows.chord: {noun: which chords each row braces}
  bridging.terminus:
    noun: what anchors the bridging
    shown: bridging anchored to {}
    words: {wall: a wall, beam: a beam, tandem-joists: tandem joists, other: another kind of terminus}
    if_none: nothing anchoring the bridging
  bridging.horizontal_size: {noun: size of the horizontal bridging, shown: "{} horizontal bridging"}
  bridging.diagonal_size: {noun: size of the diagonal bridging, shown: "{} diagonal bridging"}
  bridging.connected_at_crossing:
    noun: whether the diagonals are connected where they cross
    if_true: diagonals connected where they cross
    if_false: diagonals not connected where they cross
  bridging.shown_on_drawing:
    noun: whether the erection drawing shows the erection bridging
    if_true: erection bridging on the erection drawing
    if_false: no erection bridging on the erection drawing
  bridging.clips:
    noun: whether the bridging bolts to shop-installed clips
    if_true: shop-installed bridging clips
    if_false: no shop-installed bridging clips
  bridging.protrudes:
    noun: whether a bridging attachment stands above the top chord
    if_true: a bridging attachment above the top chord
    if_false: no bridging attachment above the top chord
  bridging.added_horizontal:
    noun: whether bolted horizontal bridging is added to the diagonal rows
    if_true: added bolted horizontal bridging
    if_false: no added bolted horizontal bridging
  bridging.connection_capacity: {noun: capacity of the bridging connections, shown: "bridging connections that resist {}"}
  bridging.capacity: {noun: capacity of the bridging, shown: "bridging that resists {}"}
  bridging.joists_between_anchors: {noun: how many joists lie between anchors, shown: "{} joist(s) between anchors"}
  bridging.top_chord_limit: {noun: manufacturer's limit on top-chord bridging spacing}
  bridging.bottom_chord_limit: {noun: manufacturer's limit on bottom-chord bridging spacing}
  bridging.weld: {noun: bridging welds, shown: "[{size} ]bridging welds[ {length} long]"}
  bridging.weld.size: {noun: size of the bridging welds}
  bridging.weld.length: {noun: length of the bridging welds}

  deck: {noun: deck}
  deck.kind: {noun: kind of deck, words: {attached: an attached deck, standing-seam: a standing seam roof}}
  deck.attachment_spacing: {noun: spacing of the deck's fasteners, shown: "deck fasteners {} apart"}
  deck.attachment_capacity: {noun: capacity of the deck's attachment, shown: "a deck attachment that resists {}"}
  design_load: {noun: design loads}
  design_load.total: {noun: total load}
  design_load.live: {noun: live load}
  point_loads:
    noun: concentrated loads
    shown: "{count} concentrated load(s)[ ({items})]"
    item: "[{force}][ at {at}][ on the {chord} chord][ {at_panel_point}][ {strutted}][ {designed_for}]"
  point_loads.force: {noun: size of each concentrated load}
  point_loads.at: {noun: place of each concentrated load}
  point_loads.chord: {noun: which chord each load is on}
  point_loads.at_panel_point:
    noun: whether each load is at a panel point
    if_true: at a panel point
    if_false: between panel points
  point_loads.strutted: {noun: whether each load has a strut, if_true: with a strut, if_false: with no strut}
  point_loads.designed_for:
    noun: whether each load is designed for
    if_true: and designed for
    if_false: and not designed for

  ends: {noun: end details}
  ends.support:
    noun: what it bears on
    words: {steel: a steel support, masonry: a masonry support, concrete: a concrete support}
  ends.bearing:
    noun: which chord it bears on
    words: {top-chord: top-chord bearing, bottom-chord: bottom-chord bearing}
  ends.bearing_length: {noun: bearing length, shown: "{} of bearing"}
  ends.seat_depth: {noun: seat depth, shown: "a seat {} deep"}
  ends.seat_slope: {noun: seat slope, shown: "a seat slope of {}:12"}
  ends.reaction_point: {noun: place of the reaction, shown: "the reaction {} onto the support", if_none: the standard reaction point}
  ends.plate_width: {noun: width of the bearing plate, shown: "a bearing plate {} wide", if_none: no bearing plate}
  ends.plate_setback: {noun: setback of the bearing plate, shown: "a plate setback of {}", if_none: no plate setback}
  ends.bolt_holes: {noun: whether the seats are punched for bolts, if_true: bolt holes, if_false: no bolt holes}
  ends.bolts: {noun: field bolts, shown: "[{count} ][{grade} ]bolt(s)[ of {diameter}]", if_none: no bolts}
  ends.bolts.count: {noun: number of bolts}
  ends.bolts.diameter: {noun: bolt diameter}
  ends.bolts.grade: {noun: bolt grade}
  ends.welds: {noun: seat welds, shown: "[{count} ]weld(s)[ of {size}][ x {length}]", if_none: no welds}
  ends.welds.count: {noun: number of welds}
  ends.welds.size: {noun: weld size}
  ends.welds.length: {noun: weld length}
  ends.bottom_chord_restrained:
    noun: whether the bottom chord engages a stabilizer plate
    if_true: a restrained bottom chord
    if_false: an unrestrained bottom chord
  ends.bottom_chord_welded:
    noun: whether the bottom chord is welded to its support
    if_true: a welded bottom chord
    if_false: an unwelded bottom chord
  ends.moment: {noun: end moment}
  ends.diagonal_row:
    noun: whether a bolted diagonal row stands near the support
    if_true: a bolted diagonal row
    if_false: no bolted diagonal row
  ends.uplift_row:
    noun: whether the bottom chord is braced near the first panel point
    if_true: uplift bracing
    if_false: no uplift bracing
  ends.extension: {noun: extension}
  ends.extension_type:
    noun: type of extension
    words: {S: a type S extension, R: a type R extension, cantilever: a cantilever}
    if_none: no extension

  top_chord: {noun: properties of the top chord}
  top_chord.area: {noun: top-chord area}
  top_chord.ry: {noun: top-chord ry}
  top_chord.iy: {noun: top-chord Iy}
  top_chord.thickness: {noun: top-chord thickness}
  top_chord.centroid: {noun: top-chord centroid distance}
  top_chord.force: {noun: top-chord force}
  bottom_chord: {noun: properties of the bottom chord}
  bottom_chord.area: {noun: bottom-chord area}
  bottom_chord.ry: {noun: bottom-chord ry}
  bottom_chord.iy: {noun: bottom-chord Iy}
  bottom_chord.thickness: {noun: bottom-chord thickness}
  bottom_chord.centroid: {noun: bottom-chord centroid distance}
  bottom_chord.force: {noun: bottom-chord force}

  joist_spaces: {noun: joist spaces}
  joist_spaces.first: {noun: first joist space}
  joist_spaces.inner_count: {noun: number of interior joist spaces, shown: "{} interior joist space(s)"}
  joist_spaces.inner_length: {noun: interior joist space}
  joist_spaces.last: {noun: last joist space}

  layout: {noun: layout}
  layout.shown_in:
    noun: whether the list has the mark
    words: {plan-and-list: the mark on the drawing and in the list, plan-only: the mark on the drawing only}
    if_none: no list to compare it with
  layout.designations: {noun: designation in the list, shown: "{}", if_none: one designation}
  layout.schedule_differs: {noun: entry in the schedule on the sheet, shown: "a schedule with {}", if_none: schedules that agree}
  layout.is_counted: {noun: whether the list gives a count, if_true: a count in the list, if_false: no count in the list}
  layout.plan_count: {noun: count on the drawing, shown: "{} drawn"}
  layout.list_count: {noun: count in the list, shown: "{} listed"}
  layout.list_length: {noun: length in the list, shown: "a listed length of {}"}
  layout.bridging:
    noun: lines of bridging
    words:
      anchored: each line of bridging anchored
      open-ended: a line of bridging that ends at no anchor
      broken: a line of bridging with a gap
  layout.spaces: {noun: joist spaces, shown: "joist spaces[ numbering {items}]", item: "[{count}][ at {at}]"}
  layout.carries: {noun: joists that it carries, shown: "the joists that it carries[ ({items})]", item: "[{joist}]"}
