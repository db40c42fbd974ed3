"""The summary's lines on paper and weight."""

from preisblatt.notices.run.postage import postage_lines


def test_each_number_of_sheets_has_its_class_and_weight():
    lines = [" ".join(line.split()) for line in postage_lines({9: 1, 3: 1200, 4: 2, 8: 1})]
    assert lines[1:6] == [
        "Standardbrief (bis 20 g) 1.200 3 ca. 19 g",
        "Kompaktbrief (bis 50 g) 2 4 ca. 24 g",
        "Kompaktbrief (bis 50 g) 1 8 ca. 44 g",
        "Mehr als acht Blatt 1 9 ca. 49 g",
        "Zusammen 3.625 Blatt bei beidseitigem Druck.",
    ]
    assert not list(postage_lines({}))
