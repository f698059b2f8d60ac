range: 0-99
show_cut_marks: on
