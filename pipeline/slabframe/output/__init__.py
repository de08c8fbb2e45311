"""Tables, figures, the report, the workbook and the exported script."""
