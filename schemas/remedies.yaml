# The inputs that the search for a remedy may raise, on any element kind that has them.
# `start` names the value that an input which is not given would replace.
# `options` lists the choices for a notation, and `measure` is the number that they are ordered by.
- {field: length}
- {field: thickness}
- {field: width}
- field: tie_column.bars
  measure: area
  options: ["4#3", "2#3+2#4", "6#3", "4#4", "2#4+2#5", "6#4", "4#5", "4#6", "6#5", "6#6"]
- field: end_steel.bars
  measure: area
  options: ["1#3", "1#4", "2#3", "1#5", "2#4", "1#6", "2#5"]
- {field: horizontal_steel.area}
- {field: masonry.fp}
- {field: masonry.fm, start: f_m}
- {field: masonry.vm, start: v_m}
