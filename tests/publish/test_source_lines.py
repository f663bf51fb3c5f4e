"""Anchors and repairs for the kinds of place that editions have."""

from lmstroke.publish import source_lines
from lmstroke.publish.shifts import repaired_rows

COLUMNS = {("t", "a"): 0, ("t", "b"): 1, ("t", "c"): 2, ("t", "up"): 3, ("t", "low"): 3}


def source_of(*tables):
    return source_lines.Source(*tables, COLUMNS)


def shown(text, page=None, line=None, role="row", heading_line=None):
    return {"page": page, "line": line, "text": text, "role": role, "heading_line": heading_line}


def about(key, page=None, line=None, **more):
    blank = dict.fromkeys(("finding", "field", "text", "value", "repair"))
    return blank | {"table": "t", "key": key, "page": page, "line": line, "id": key} | more


def read(key, field, text, line=None, page=None, **more):
    return about(key, page, line, field=field, text=text, **{"value": text} | more)


def marked(texts, readings, page=None):
    """The anchor of each reading, in a text of these lines or on a PDF's page of these rows."""
    lines = [shown(text, page, None if page else at) for at, text in enumerate(texts, 1)]
    source = source_of(lines, readings, [], [])
    return [source.anchor_of(row) for row in readings]


def gathered(cells, readings):
    lines = [shown(text, line=number) for number, text in cells.items()]
    (block,) = source_of(lines, readings, [], []).blocks
    return [line.cells for line in block.lines]


def anchors(source, *rows):
    return [source.line_of(row).anchor for row in rows]


def test_a_text_counts_its_lines_through_its_pages():
    source = source_of([shown("A1\t5", 1, 7), shown("A2\t6", 2, 31)], [], [], [])
    assert anchors(source, about("A1", 1, 7), about("A2", 2, 31)) == ["L7", "L31"]


def test_each_sheet_of_a_workbook_has_its_own_rows():
    source = source_of([shown("A1\t5", 1, 2), shown("B1\t6", 2, 2)], [], [], [])
    assert anchors(source, about("A1", 1, 2), about("B1", 2, 2)) == ["P1L2", "P2L2"]


def test_on_a_pdf_page_a_reading_finds_the_row_of_its_model():
    lines = [shown("Model\tH", 3, role="heading"), shown("A 10\t5", 3), shown("A 1\t6", 3)]
    source = source_of(lines, [], [], [])
    rows = [about("A1", 3), about("A10", 3), about(None, 3)]
    assert anchors(source, *rows) == ["P3-3", "P3-2", "P3"]


def test_a_finding_has_a_line_even_where_nothing_may_be_shown():
    lost, everywhere = about("f", line=8, kind="missing_formula"), about(None, kind="unread_table")
    source = source_of([shown("x = 1", line=5, role="formula")], [], [lost, everywhere], [])
    (block,) = source.blocks
    assert [(line.anchor, line.text, line.findings) for line in block.lines] == [
        ("L5", "x = 1", []),
        ("L8", "", [lost]),
    ]
    assert source.line_of(everywhere) is None


def test_a_table_that_goes_on_after_a_statement_has_its_headings_again():
    lines = [
        shown("Model\tH", line=1, role="heading", heading_line=1),
        shown("A1\t5", line=2, heading_line=1),
        shown("80 °C", line=3, role="statement"),
        shown("A2\t6", line=4, heading_line=1),
    ]
    first, _, again = source_of(lines, [], [], []).blocks
    assert again.headings == first.headings and again.headings[0].text == "Model\tH"
    assert (first.repeats_headings, again.repeats_headings) == (False, True)


def repair(*texts):
    """The last row is shifted. Every row is read as its model, then a, b and c."""
    lines = [shown(text, line=number) for number, text in enumerate(texts, 1)]
    readings = [
        about(text.split()[0], line=number, field=field, text=value, value=value)
        for number, text in enumerate(texts, 1)
        for field, value in zip("abc", text.split()[1:], strict=True)
    ]
    shift = about(texts[-1].split()[0], line=len(texts), kind="table_shift")
    (block,) = source_of(lines, readings, [shift], []).blocks
    (slots,) = repaired_rows(block, {block.lines[-1]: readings[-3:]}).values()
    return [f"*{slot.repaired}" if slot.is_moved else slot.repaired for slot in slots]


def test_values_go_back_to_where_the_sound_rows_have_them():
    assert repair("A1\t1\t\t4\t4", "A2\t2\t5\t6") == ["A2", "2", "*", "*5", "*6"]


def test_with_no_sound_row_values_follow_their_model():
    assert repair("\tA2\t2\t5\t6") == ["*A2", "*2", "*5", "*6", "*"]


def test_where_rows_keep_no_empty_cells_a_position_says_nothing():
    assert repair("A1\t1\t\t4\t7", "A3\t3\t8\t9", "A2\t\t2\t5\t6") == ["A2", "*2", "*5", "*6", "*"]


def test_cells_on_lines_of_their_own_are_gathered_into_rows():
    cells = {1: "A 1", 2: "5", 3: "6", 4: "A 2", 5: "A 3", 6: "7", 8: "70", 9: "71"}
    readings = [read("A1", "a", "5", 2), read("A2", "a", "7", 6), read("A3", "a", "7", 6)]
    assert gathered(cells, readings) == [["A 1", "5", "6"], ["A 2", "A 3", "7"], ["70", "71"]]


def test_a_facing_page_is_gathered_by_the_models_that_its_values_were_read_for():
    """Each row starts with a column that is not read, and the first has a merged tolerance."""
    rows = [["x", f"{n}1", *["0 -0.2"] * (n == 1), f"{n}2"] for n in range(1, 13)]
    cells = dict(enumerate((text for row in rows for text in row), 1))
    lines = {text: number for number, text in cells.items()}
    readings = []
    for n in range(1, 13):
        readings += [read(f"A{n}", f, f"{n}{i}", lines[f"{n}{i}"]) for i, f in enumerate("ab", 1)]
        readings.append(read(f"A{n}", "up", "0 -0.2", 3, repair="span_top" if n > 1 else None))
    assert gathered(cells, readings) == rows


def test_stacked_values_stay_in_the_row_of_their_models():
    cells = dict(enumerate(["11", "12", "13", "21", "22", "23"], 1))
    readings = [
        read(f"A{row}{kind}", field, f"{row}{at}", 3 * row - 3 + at)
        for row in (1, 2)
        for kind, field, at in (("", "a", 1), ("B", "a", 2), ("", "b", 3), ("B", "b", 3))
    ]
    assert gathered(cells, readings) == [["11", "12", "13"], ["21", "22", "23"]]


def test_no_row_is_made_up_for_lines_that_were_not_read_or_run_down_the_columns():
    cells = dict(enumerate(["11", "21", "31", "12", "22", "32"], 1))
    down = [
        read(f"A{text[0]}", "ab"[int(text[1]) - 1], text, number) for number, text in cells.items()
    ]
    assert gathered(cells, []) == gathered(cells, down) == [[text] for text in cells.values()]


def test_other_rows_tell_which_of_two_equal_numbers_a_column_has():
    """The columns are printed as b, one that is not declared, and a."""
    readings = [
        read(key, field, text, line)
        for line, (key, a, b) in enumerate((("A1", "3", "1"), ("A5", "5", "5")), 1)
        for field, text in (("a", a), ("b", b))
    ]
    assert marked(["A 1\t1\t2\t3", "A 5\t5\t5\t5"], readings) == [
        *("L1-c4", "L1-c2", "L2-c4", "L2-c2")
    ]


def test_each_value_of_a_stack_or_of_a_spaced_line_is_marked_alone():
    stack = [read("A1", "a", "4.12", 1), read("A1B", "a", "8.33", 1), read("A1", "b", "12", 1)]
    assert marked(["4.12 8.33\t12"], stack) == ["L1-c1", "L1-c1-2", "L1-c2"]
    spaced = [read("A5", "a", "-5", 1), read("A5", "b", "5", 1), read("A5", "c", "15", 1)]
    assert marked(["A 5  - 5  5  15"], spaced) == ["L1-c1", "L1-c1-2", "L1-c1-3"]


def test_the_limits_of_a_tolerance_on_two_lines_each_lead_to_their_own():
    readings = [
        read("A3", "a", "3", 1),
        read("A3", "up", "0 -0,005", 1, value="0"),
        read("A3", "low", "0 -0,005", 1, value="-0.005"),
    ]
    assert marked(["A 3\t3 0", "- 0,005"], readings) == ["L1-c2", "L1-c2-2", "L2-c1"]


def test_in_a_turned_table_equal_values_are_told_apart_by_their_models():
    readings = [
        read(key, field, text, line)
        for line, field, texts in ((1, "a", ("7", "7")), (2, "b", ("2", "1")))
        for key, text in zip(("A1", "A2"), texts, strict=True)
    ]
    assert marked(["a\t7\t7", "b\t1\t2"], readings) == ["L1-c3", "L1-c2", "L2-c3", "L2-c2"]


def test_on_a_pdf_page_without_model_numbers_a_reading_finds_its_row_and_a_merged_cell():
    readings = [
        read(key, field, text, page=4)
        for key, a, b in (("A1", "10", "20"), ("A2", "20", "30"))
        for field, text in (("a", a), ("b", b), ("up", "0 -0.2"))
    ]
    assert marked(["10\t20\t0 -0.2", "20\t30"], readings, page=4) == [
        *("P4-c1", "P4-c2", "P4-c3", "P4-2-c1", "P4-2-c2", "P4-c3")
    ]


def test_a_lost_value_leads_to_its_line():
    assert marked(["A 1\t\t5"], [read("A1", "a", None, 1)]) == ["L1"]


def test_a_line_links_to_a_finding_that_is_filed_under_another_line():
    lines = [shown("A1\t5", line=1), shown("A2\t6", line=2)]
    revision = about("A1", line=1, id="F-1", kind="revision_change")
    source = source_of(lines, [about("A2", line=2, finding="F-1")], [revision], [])
    assert [list(line.flags) for line in source.blocks[0].lines] == [["F-1"], ["F-1"]]
