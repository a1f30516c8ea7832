"""Writes the workbooks that the xlsx tests read, from made-up values. Needs openpyxl."""

import io
import zipfile
from datetime import date, datetime, timedelta
from pathlib import Path

from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

FOLDER = Path(__file__).with_suffix("")
TABLE = [
    ["date", "lead", "obs", "m1", "m2"],
    [date(2012, 1, 31), 24, 1.234, 0, 2.5],
    [datetime(2012, 2, 1, 6), timedelta(hours=48), None, 3, 4],
]


def book(rows=TABLE):
    made = Workbook()
    for row in rows:
        made.active.append(row)
    return made


def save(name, made, old=b"", new=b""):
    """Saves a workbook with `old` replaced in its first sheet, for what openpyxl cannot write."""
    whole = io.BytesIO()
    made.save(whole)
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(FOLDER / f"{name}.xlsx", "w") as target:
        for path in source.namelist():
            part = source.read(path)
            if old and path.endswith("sheet1.xml"):
                assert old in part, name
                part = part.replace(old, new)
            target.writestr(zipfile.ZipInfo(path), part, zipfile.ZIP_DEFLATED)


FOLDER.mkdir(exist_ok=True)
save("plain", book(), b'ref="A1:E3"', b'ref="A1:XFD1048576"')

mac = book()
mac.epoch = CALENDAR_MAC_1904
save("from-1904", mac)

report = book([["Rain & forecasts"], ["Made on", date(2012, 3, 1)], [], *TABLE, [], ["Source: made up"]])
report.active["E5"] = "=5/2"
report.active["C6"] = "#DIV/0!"
report.create_sheet("Notes").append(["See the other sheet"])
report.active = 1
save("report", report, b"<f>5/2</f><v></v>", b"<f>5/2</f><v>2.5</v>")

two = book([["obs", "m1"], [1, 2]])
second = two.create_sheet("Second")
for row in TABLE:
    second.append(row)
save("two-tables", two)

far = book()
far.active["XFD1048576"] = 1
save("far-cell", far)
save("bomb", book(), b"<sheetData>", b"<sheetData>" + b" " * 17_000_000)
