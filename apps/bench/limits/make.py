"""Writes a file that is just past one of the limits on input. A grid gets its stations in FILE.stations.

Usage: make.py CASE FILE   (Debian: python3-netcdf4, libeccodes-tools)
"""
import gzip, struct, subprocess, sys, zipfile
import numpy as np
from netCDF4 import Dataset

ROWS, CELLS, COLUMNS, WORDS, WHOLE_BYTES = 20_000_000, 200_000_000, 10_000, 5_000_000, 800_000_000
case, path = sys.argv[1:]


def write(pieces, opener=open):
    with opener(path, "wb") as file:
        for piece in pieces:
            file.write(piece if isinstance(piece, bytes) else piece.encode())


def repeated(block, rows):
    """The lines of a block, over and over, to make so many."""
    lines = block.splitlines(keepends=True)
    return [block] * (rows // len(lines)) + lines[: rows % len(lines)]


def header(columns):
    return ",".join(["obs", *(f"m{j}" for j in range(1, columns))]) + "\n"


def digits(rows, columns):
    """A table of random digits, which gzip cannot pack past the limit on its ratio."""
    block = np.random.default_rng(1).integers(0, 10, (100_000 // columns, columns))
    return [header(columns), *repeated("".join(",".join(map(str, row)) + "\n" for row in block).encode(), rows)]


def packed(name, mode):
    return gzip.open(name, mode, compresslevel=1)


def padded(start, size=WHOLE_BYTES + 1, end=b""):
    """A file with a hole in it, which takes no room."""
    with open(path, "wb") as file:
        file.write(start)
        file.truncate(size - len(end))
        file.seek(0, 2)
        file.write(end)


def archive(files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as whole:
        for name, text in files:
            whole.writestr(name, text)


def text_cell(text, reference=""):
    return f'<c{reference} t="inlineStr"><is><t>{text}</t></is></c>'


def number_rows(count):
    return "".join(f'<row r="{row + 2}"><c><v>{row}</v></c></row>' for row in range(count))


def workbook(names=("obs",), rows=number_rows(2), after="", texts="<sst/>"):
    links = [("worksheet", "sheet.xml"), ("sharedStrings", "sharedStrings.xml")]
    relationships = "".join(f'<Relationship Id="{kind}" Type="/{kind}" Target="{target}"/>' for kind, target in links)
    archive([
        ("xl/_rels/workbook.xml.rels", f"<Relationships>{relationships}</Relationships>"),
        ("xl/workbook.xml", '<workbook><sheets><sheet name="rain" id="worksheet"/></sheets></workbook>'),
        ("xl/sheet.xml", f'<worksheet><sheetData><row>{"".join(map(text_cell, names))}</row>{rows}</sheetData>{after}</worksheet>'),
        ("xl/sharedStrings.xml", texts),
    ])


def shared_texts(count, digits):
    size = 10**digits
    texts = "".join(f"<si><t>{i % size:0{digits}d}</t></si>" for i in range(count))
    return f'<sst uniqueCount="{count}">{texts}</sst>'


def netcdf(sizes, chunks=None, form="NETCDF4", history="", add=lambda file: None):
    """Members on the given dimensions. NetCDF 4 stores nothing for values that were never written."""
    with Dataset(path, "w", format=form) as file:
        file.history = history
        for name, size in sizes.items():
            file.createDimension(name, size)
        time = file.createVariable("time", "f8", ["time"], zlib=True)
        time.units = "hours since 2000-01-01"
        time[:] = np.arange(sizes["time"])
        file.createVariable("rain", "f4", list(sizes), chunksizes=chunks).units = "mm"
        add(file)


def station_names(width=None, text=None):
    def add(file):
        if width:
            file.createDimension("characters", width)
        names = file.createVariable("station_name", "S1" if width else str, ["station", "characters"] if width else ["station"])
        names.cf_role = "timeseries_id"
        if text:
            names[:] = np.array([text] * len(names), dtype=object)
    return add


def coordinates(file):
    for name, unit in [("lat", "degrees_north"), ("lon", "degrees_east")]:
        axis = file.createVariable(name, "f8", [name])
        axis.units = unit
        axis[:] = np.linspace(0, 60, len(axis))
    stations(1)


def two_members(file):
    file.createVariable("realization", "i4", ["realization"])[:2] = [0, 1]


def many_variables(file):
    for j in range(COLUMNS):
        file.createVariable(f"v{j}", "f4")


def stations(count):
    with open(f"{path}.stations", "w") as file:
        file.write("station,lat,lon\n" + "".join(f"s{i},{10 + i / count},10\n" for i in range(count)))


def grib_message(settings="number=0"):
    samples = subprocess.check_output(["codes_info", "-s"], text=True).strip()
    keys = f"productDefinitionTemplateNumber=1,{settings}"
    subprocess.check_call(["grib_set", "-s", keys, f"{samples}/regular_ll_sfc_grib2.tmpl", path])
    with open(path, "rb") as file:
        return file.read()


def grib_messages(count, station_count=1):
    stations(station_count)
    write([grib_message() * count])


def long_message(size=500_000_001):
    stations(1)
    padded(b"GRIB\0\0\0\2" + struct.pack(">Q", size), size, b"7777")


def many_points():
    stations(1)
    grib_message("Ni=10000,Nj=10001,numberOfDataPoints=100010000")


def json_rows(first, count):
    write([f"[{first}", *repeated(b',{"obs":1}\n' * 10_000, count - 1), "]"])


def json_row(columns):
    return "{" + ",".join(f'"m{j}":1' for j in range(columns)) + "}"


{
    "rows": lambda: write(digits(ROWS + 1, 2)),
    "rows-gzip": lambda: write(digits(ROWS + 1, 2), packed),
    "rows-json": lambda: json_rows('{"obs":1}', ROWS + 1),
    "rows-netcdf": lambda: netcdf({"time": 1000, "station": 20_001, "realization": 2}),
    "cells": lambda: write(digits(CELLS // 50 + 1, 50)),
    "cells-gzip": lambda: write(digits(CELLS // 50 + 1, 50), packed),
    "cells-json": lambda: json_rows(json_row(50), CELLS // 50 + 1),
    "cells-workbook": lambda: workbook(header(1000).strip().split(","), number_rows(CELLS // 1000 + 1)),
    "cells-netcdf": lambda: netcdf({"time": 1000, "station": 4001, "realization": 46}),
    "cells-grib": lambda: grib_messages(4001, 50_000),
    "columns": lambda: write(digits(2, COLUMNS + 1)),
    "columns-json": lambda: json_rows(json_row(COLUMNS + 1), 1),
    "columns-workbook": lambda: workbook(header(COLUMNS + 1).strip().split(",")),
    "columns-netcdf": lambda: netcdf({"time": 2, "realization": COLUMNS - 3}),
    "row-length": lambda: write([header(40), ",".join(["a" * 25_001] * 40), "\n"]),
    "row-length-json": lambda: json_rows("{" + " " * 999_999 + "}", 1),
    "cell-length": lambda: write([header(2), "1,", "a" * 32_768, "\n"]),
    "cell-length-json": lambda: json_rows('{"obs":"' + "a" * 32_768 + '"}', 1),
    "cell-length-workbook": lambda: workbook(rows=f'<row>{text_cell("a" * 32_768)}</row>'),
    "texts": lambda: write(["obs,remark\n", "".join(f"1,text {i}\n" for i in range(WORDS + 1))]),
    "texts-workbook": lambda: workbook(texts=shared_texts(WORDS + 1, 3)),
    "ratio-gzip": lambda: write([header(2), b"0,0\n" * 4_100_000], gzip.open),
    "ratio-zip": lambda: archive([("rain.csv", header(2) + "0,0\n" * 4_100_000)]),
    "whole-zip": lambda: padded(b"PK\3\4"),
    "whole-json": lambda: padded(b'[{"obs":1}' + b" " * 2000),
    "whole-netcdf": lambda: padded(b"CDF\1"),
    "whole-parquet": lambda: padded(b"PAR1\x15\x04"),
    "shared-texts": lambda: workbook(texts=shared_texts(1_000_000, 84)),
    "zip-entries": lambda: archive((f"{i}.csv", "") for i in range(10_001)),
    "merged-ranges": lambda: workbook(after="".join(f'<mergeCell ref="A{i}:B{i}"/>' for i in range(1, 600_002))),
    "netcdf-header": lambda: netcdf({"time": 2, "realization": 2}, form="NETCDF3_CLASSIC", history="a" * 4_000_000),
    "netcdf-variables": lambda: netcdf({"time": 2, "realization": 2}, add=many_variables),
    "netcdf-chunk": lambda: netcdf({"time": 2, "realization": None}, [2, 32_000_001], add=two_members),
    "netcdf-chunks": lambda: netcdf({"time": 40_001, "realization": 50}, [1, 1]),
    "netcdf-chunks-across": lambda: netcdf({"time": 2, "station": 1001, "realization": 50}, [1, 1, 1]),
    "netcdf-texts": lambda: netcdf({"time": 1, "station": 2_000_001, "realization": 1}, add=station_names(1)),
    "netcdf-text-bytes": lambda: netcdf({"time": 1, "station": 1000, "realization": 2}, add=station_names(100_001)),
    "netcdf-string-bytes": lambda: netcdf({"time": 1, "station": 1000, "realization": 2}, add=station_names(text="a" * 100_001)),
    "netcdf-grid": lambda: netcdf({"time": 2, "realization": 100, "lat": 1000, "lon": 1001}, add=coordinates),
    "netcdf-hollow": lambda: netcdf({"time": 1000, "station": 300, "realization": 50}),
    "grib-points": many_points,
    "grib-message": long_message,
    "grib-messages": lambda: grib_messages(750_001),
}[case]()
