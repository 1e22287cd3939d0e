"""The check of a MIF and its MID. The valid sample follows the MapInfo Data Interchange Format."""

import random

import pytest

from pulkovo.core.errors import FormatError
from pulkovo.core.formats.mapinfo_interchange import check_interchange

MIF = """Version 650
Charset "WindowsCyrillic"
Delimiter ","
CoordSys Earth Projection 8, 1001, "m", 39, 0, 1, 7500000, 0
Columns 2
  Data Char(40)
  Площадь Decimal(12, 2)
Data

Point 7413000.250 6181000.125
    Symbol (35,0,12)
Region  2
  4
0 0
10.5 0
10.5 10.75
0 0
  3
1 1
2 1
2 2
    Pen (1,2,0)
    Brush (2,16777215,16777215)
    Center 5 5
Pline Multiple 1
  2
1e1 -1
+2 .5
PLINE
2
1 1
2 2
    Smooth
none
Text
    "Point 1"
    1 1 2 2
    Font ("Arial",0,0,0)
    Label Line Arrow 3 3
Arc 0 0 2 2
  0 90
Roundrect 0 0 2 2 1
Collection 2
Pline 2
0 0
1 1
Multipoint 2
0 0 1 1
Line 0 0 1 1
"""
MID = '"ООО ""Заря"", участок",1.5\n"две\nстроки",2\n' + '"Берёзки",\n' * 8


def check(folder, mif=MIF, mid=MID, encoding="cp1251", newline="\n"):
    (folder / "a.mif").write_bytes(mif.replace("\n", newline).encode("cp1251"))
    (folder / "a.MID").write_bytes(mid.replace("\n", newline).encode(encoding))
    return check_interchange(folder / "a.mif")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", " \n"])
def test_every_kind_of_object_passes(tmp_path, newline):
    assert check(tmp_path, mid=MID + "\n\n", newline=newline) == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("10.5 10.75", "10,5 10,75", "a.mif, line 16: “10,5” is not a number"),
        ("10.5 10.75", "10.5 1О.75", "a.mif, line 16: “1О.75” is not a number"),
        ("10.5 10.75\n", "", "a.mif, line 12: The object that begins here has the wrong"),
        ("Region", "Regoin", "a.mif, line 13: These numbers belong to no object"),
        ("Line 0 0 1 1", "Line 0 0", "a.mif, line 49: The object that begins here has the wrong"),
        ("none\n", "", "objects in a.mif is 9, but the number of rows in a.MID is 10"),
    ],
)
def test_a_fault_of_the_objects_is_named(tmp_path, old, new, message):
    with pytest.raises(FormatError, match=f"(?i){message}"):
        check(tmp_path, mif=MIF.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1.5", "1,5", "a.MID, line 1: The number of values is 3"),
        ("1.5", '"1,5"', "a.MID, line 1: “1,5” is not a number"),
        (",2\n", ",2\n\n", "a.MID, line 4: The line is empty"),
        (",2\n", ";2\n", "a.MID, line 2: The number of values is 1"),
        ('"Берёзки",\n', "", "rows in a.MID is 9"),
    ],
)
def test_a_fault_of_the_rows_is_named(tmp_path, old, new, message):
    with pytest.raises(FormatError, match=f"(?i){message}"):
        check(tmp_path, mid=MID.replace(old, new, 1))


def test_an_empty_line_is_a_row_of_one_column(tmp_path):
    mif = "Version 300\nColumns 1\n name Char(5)\nData\nnone\nnone\nnone\n"
    assert check(tmp_path, mif, '"a"\n\n"c"\n\n') == []


def test_utf8_under_the_name_of_the_code_page_is_told(tmp_path):
    (warning,) = check(tmp_path, encoding="utf-8")
    assert "a.mid is saved in utf-8" in warning.lower()


def test_no_lost_line_of_numbers_passes(tmp_path):
    lines = MIF.splitlines()
    numeric = [index for index, line in enumerate(lines) if line.strip()[:1].isdigit()]
    chance = random.Random(7)
    for _ in range(60):
        lost = chance.sample(numeric, chance.randint(1, 2))
        with pytest.raises(FormatError):
            check(tmp_path, "\n".join(line for i, line in enumerate(lines) if i not in lost))
