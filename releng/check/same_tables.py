"""Checks that a folder of Parquet tables has the columns and values of a folder of CSV tables."""

import csv
import sys
from pathlib import Path

import pyarrow.parquet


def is_same(text: str, value: object) -> bool:
    if value is None:
        return text == ""
    return text == value if isinstance(value, str) else float(text) == value


def compare(source: Path, target: Path) -> None:
    with source.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    table = pyarrow.parquet.ParquetFile(target).read()
    if table.column_names != header or table.num_rows != len(rows):
        sys.exit(f"{target} has other columns or rows than {source}")
    for place, name in enumerate(header):
        for line, (row, value) in enumerate(zip(rows, table[name].to_pylist()), 2):
            if not is_same(row[place], value):
                sys.exit(f"{source}, line {line}: {name} is {row[place]!r}, but {value!r} in Parquet")


def main(sources: Path, targets: Path) -> None:
    tables = sorted(sources.glob("*.csv"))
    if not tables or len(tables) != len(list(targets.glob("*.parquet"))):
        sys.exit(f"{sources} and {targets} hold different tables")
    for source in tables:
        compare(source, targets / f"{source.stem}.parquet")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
