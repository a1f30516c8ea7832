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

merged = book(
    [
        ["Rain at two stations, daily"],
        ["station", "date", "obs", "m1", "m2"],
        ["A", date(2012, 1, 1), 1, 2, 3],
        [None, date(2012, 1, 2), 4, 5],
        [None, date(2012, 1, 3), 6],
        ["B", date(2012, 1, 1), 7, 8, 9],
        [None, date(2012, 1, 2), None, 10, 11],
        ["Source: made up"],
    ]
)
for cells in ["A1:E1", "A3:A5", "D4:E5", "A6:A7", "A8:E9"]:
    merged.active.merge_cells(cells)
save("merged", merged)

# Under the table lies one merged range of nearly the whole sheet.
vast = book([["obs", "station"], [1, "A"], [2]])
vast.active.merge_cells("B2:B3")
save("merged-vast", vast, b'ref="B2:B3"', b'ref="B2:XFD1048576"')

save("numbered", book([["Rain", "daily", "mm"], ["date", 260, "06310"], [date(2012, 1, 1), 1, 2], [date(2012, 1, 2), 3]]))

location = [["latitude", "longitude", "utc_offset_seconds"], [52.5, 13.4, 7200], []]
hours = [[datetime(2024, 6, 30, 23) + timedelta(hours=hour), hour] for hour in range(3)]
save("open-meteo", book([*location, ["time", "rain (mm)"], *hours]))
