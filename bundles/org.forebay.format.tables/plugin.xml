<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.forebay.study.formats">
    <format id="csv" order="30"
        class="org.forebay.format.tables.CsvFormat"
        name="a folder of CSV tables"
        description="A folder with one CSV file a table. Read and written."/>
    <format id="xlsx" order="20" extension="xlsx"
        class="org.forebay.format.tables.XlsxFormat"
        name="an .xlsx workbook"
        description="A workbook with one sheet a table. Read and written."/>
  </extension>
</plugin>
