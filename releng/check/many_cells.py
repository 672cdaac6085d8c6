"""Writes a workbook and a .forebay file with more cells of availability than the limit."""

import sys
import zipfile
from pathlib import Path

PLANTS = 1000
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def write_workbook(target: Path, rows: int) -> None:
    names = ["stage", *(f"W{k}" for k in range(PLANTS))]
    header = "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in names)
    cells = "<c><v>1</v></c>" + "<c><v>0.5</v></c>" * PLANTS
    body = "".join(f'<row r="{k + 2}">{cells}</row>' for k in range(rows))
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types">'
        f'<Override PartName="/xl/workbook.xml" ContentType="{KIND}.sheet.main+xml"/>'
        f'<Override PartName="/xl/styles.xml" ContentType="{KIND}.styles+xml"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATION}">'
        '<sheets><sheet name="availability" sheetId="1" r:id="one"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{PACKAGE}/relationships">'
        f'<Relationship Id="one" Type="{RELATION}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}"/>',
        "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{MAIN}"><sheetData><row r="1">{header}</row>{body}</sheetData></worksheet>',
    }
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)


def write_case(target: Path, rows: int) -> None:
    entries = "".join(f'<entries target="//@system/@assets.{k}" value="0.5"/>' for k in range(PLANTS))
    row = f"<availability>{entries}</availability>\n"
    target.write_text(f'<study:Study xmlns:study="urn:forebay:study">\n{row * rows}</study:Study>', encoding="utf-8")


if __name__ == "__main__":
    write_workbook(Path(sys.argv[1]), 5000)
    # More would be refused for the file's size alone.
    write_case(Path(sys.argv[2]), 1100)
