# Every option, at its default. Without a seed, each shuffle draws its own.
range: 0-9
cards_per_page: 6
paper_size: us-letter
orientation: portrait
margins:
  top: 0.5in
  right: 0.5in
  bottom: 0.5in
  left: 0.5in
gutter: 5mm
shuffle: off
show_cut_marks: off
show_registration: off
font_family: DejaVu Sans
font_size: 48pt
columns: auto
show_empty_columns: off
output: out/flashcards.pdf
linearize: on
