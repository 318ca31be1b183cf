package io.cornu.tables.foreign;

import io.cornu.tables.container.Stored;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.util.stream.DoubleStream;

/** A table's entries from one column of CSV. */
public final class CsvColumn {
  private CsvColumn() {}

  /**
   * Reads the column under this heading, in any letter case.
   *
   * @param whole whether the entries are said to be whole numbers, so that 1.000 may mean a
   *     thousand
   */
  public static double[] read(Lines lines, String heading, boolean whole) {
    String name = CsvTable.normalise(heading);
    CsvTable table = CsvTable.open(lines, names -> names.contains(name), "a column " + heading);
    int index = table.column(name);
    DoubleStream.Builder entries = DoubleStream.builder();
    for (int count = 1; table.next(); count++) {
      if (count > Stored.MAX_ENTRIES) {
        throw table.problem("a table may have " + Stored.MAX_ENTRIES + " entries");
      }
      String cell = table.text(index);
      if (whole && cell.matches("-?[1-9]\\d{0,2}[.,]\\d{3}")) {
        throw table.problem(
            BadInputException.quote(cell)
                + " is ambiguous: a Q format has whole numbers; write them without grouping");
      }
      entries.add(
          cell.matches("-?0[xX]\\p{XDigit}{1,15}")
              ? Long.decode(cell).doubleValue()
              : table.number(index));
    }
    return entries.build().toArray();
  }
}
