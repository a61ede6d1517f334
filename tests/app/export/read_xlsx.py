"""Prints a workbook as JSON, as openpyxl reads it: a reader that shares no code with Hirka."""
import json
import sys

import openpyxl


def content(cell):
    if cell.data_type == "f":
        return {"formula": cell.value}
    if cell.is_date and cell.value is not None:
        return {"moment": cell.value.isoformat(timespec="seconds")}
    return cell.value


def sheet_content(sheet):
    return {"name": sheet.title,
            "rows": [[content(cell) for cell in row] for row in sheet.iter_rows()],
            "bold": [cell.coordinate for row in sheet.iter_rows() for cell in row if cell.font.b],
            "frozen": sheet.freeze_panes,
            "first_width": sheet.column_dimensions["A"].width}


json.dump([sheet_content(sheet) for sheet in openpyxl.load_workbook(sys.argv[1])], sys.stdout)
