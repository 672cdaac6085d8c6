"""Checks that a folder of Parquet tables has the columns and values of a folder of CSV tables."""

import csv
import sys
from collections.abc import Callable
from pathlib import Path

import fastparquet
import pandas
import pyarrow.parquet

Columns = dict[str, list[object]]


def read_with_pyarrow(file: Path) -> Columns:
    return pyarrow.parquet.ParquetFile(file).read().to_pydict()


def read_with_fastparquet(file: Path) -> Columns:
    with file.open("rb") as stream:
        frame = fastparquet.ParquetFile(stream).to_pandas()
    return {name: [None if pandas.isna(value) else value for value in frame[name]] for name in frame.columns}


def is_same(text: str, value: object) -> bool:
    if value is None:
        return text == ""
    return text == value if isinstance(value, str) else float(text) == value


def compare(source: Path, target: Path, read: Callable[[Path], Columns]) -> None:
    with source.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    table = read(target)
    if list(table) != header or any(len(column) != len(rows) for column in table.values()):
        sys.exit(f"{target} has other columns or rows than {source} ({read.__name__})")
    for place, name in enumerate(header):
        for line, (row, value) in enumerate(zip(rows, table[name]), 2):
            if not is_same(row[place], value):
                sys.exit(f"{source}, line {line}: {name} is {row[place]!r}, but {value!r} in Parquet ({read.__name__})")


def main(sources: Path, targets: Path) -> None:
    tables = sorted(sources.glob("*.csv"))
    if not tables or len(tables) != len(list(targets.glob("*.parquet"))):
        sys.exit(f"{sources} and {targets} hold different tables")
    for source in tables:
        for read in read_with_pyarrow, read_with_fastparquet:
            compare(source, targets / f"{source.stem}.parquet", read)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
