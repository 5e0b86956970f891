package org.limen.io.container.excel;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridFactory;
import org.limen.io.message.RefusalException;

/**
 * Reads the records of Excel 97 to 2003 one by one: POI's whole workbook would not fit in memory.
 */
final class Biff8Records {
  private final RecordFactoryInputStream records;
  private final List<BoundSheetRecord> names = new ArrayList<>();
  private List<String> strings = List.of();
  private final CellFormats formats = new CellFormats();

  private Biff8Records(byte[] stream) {
    records = new RecordFactoryInputStream(new ByteArrayInputStream(stream), false);
  }

  static List<Grid> read(byte[] stream, GridFactory grids) {
    Biff8Records workbook = new Biff8Records(stream);
    workbook.readSubstream(workbook::readShared);
    List<Grid> sheets = new ArrayList<>();
    for (BoundSheetRecord name : BoundSheetRecord.orderByBofPosition(workbook.names)) {
      XlsSheet sheet = new XlsSheet(grids.start(Optional.of(name.getSheetname())));
      workbook.readSubstream(record -> workbook.readCell(record, sheet));
      sheets.add(sheet.finish(workbook.formats));
    }
    return sheets;
  }

  /** Hands on the records of the next sheet, without those of the charts in it. */
  private void readSubstream(Consumer<RecordBase> reader) {
    int depth = 0;
    boolean chart = false;
    do {
      RecordBase record = next();
      if (record instanceof BOFRecord begin) {
        chart |= depth++ == 0 && begin.getType() == BOFRecord.TYPE_CHART;
      } else if (record instanceof EOFRecord) {
        depth--;
      } else if (depth == 1 && !chart) {
        reader.accept(record);
      }
    } while (depth > 0);
  }

  private RecordBase next() {
    RecordBase record = records.nextRecord();
    if (record == null) {
      throw RefusalException.damaged("a sheet ends before its last row");
    }
    return record;
  }

  private void readShared(RecordBase record) {
    if (record instanceof BoundSheetRecord name) {
      names.add(name);
    } else if (record instanceof SSTRecord table) {

      strings =
          IntStream.range(0, table.getNumUniqueStrings())
              .mapToObj(i -> table.getString(i).getString())
              .toList();
    } else if (record instanceof FormatRecord format) {
      formats.define(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      formats.addStyle(style.getFormatIndex());
    } else if (record instanceof DateWindow1904Record calendar && calendar.getWindowing() == 1) {
      formats.countFrom1904();
    }
  }

  private void readCell(RecordBase record, XlsSheet sheet) {
    if (record instanceof NumberRecord cell) {
      sheet.number(cell.getRow(), cell.getColumn(), cell.getValue(), cell.getXFIndex());
    } else if (record instanceof LabelSSTRecord cell) {
      sheet.text(cell.getRow(), cell.getColumn(), strings.get(cell.getSSTIndex()));
    } else if (record instanceof LabelRecord cell) {
      sheet.text(cell.getRow(), cell.getColumn(), cell.getValue());
    } else if (record instanceof FormulaRecord cell) {
      boolean number = cell.getCachedResultTypeEnum() == CellType.NUMERIC;
      sheet.formula(
          cell.getRow(),
          cell.getColumn(),
          number ? cell.getValue() : Double.NaN,
          cell.getXFIndex());
    } else if (record instanceof StringRecord result) {
      sheet.formulaText(result.getString());
    }
  }
}
