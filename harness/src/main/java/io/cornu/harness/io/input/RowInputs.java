package io.cornu.harness.io.input;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The current row of a table. Options stand in for columns that the table does not have. */
public final class RowInputs implements Inputs {
  private final CsvTable table;
  private final Optional<Inputs> options;
  private final Map<String, Integer> columns = new HashMap<>();

  public RowInputs(CsvTable table, Optional<Inputs> options) {
    this.table = table;
    this.options = options;
  }

  public static String columnName(String name) {
    return name.replace('-', '_');
  }

  @Override
  public boolean has(String name) {
    return column(name) < 0 ? isOption(name) : !table.text(column(name)).isEmpty();
  }

  @Override
  public String text(String name) {
    return column(name) < 0 ? options.orElseThrow().text(name) : table.text(column(name));
  }

  @Override
  public double rawNumber(String name) {
    return column(name) < 0 ? options.orElseThrow().rawNumber(name) : table.number(column(name));
  }

  @Override
  public String label(String name) {
    return column(name) < 0 && isOption(name)
        ? options.orElseThrow().label(name)
        : columnName(name);
  }

  @Override
  public BadInputException problem(String cause) {
    return table.problem(cause);
  }

  private boolean isOption(String name) {
    return options.isPresent() && options.get().has(name);
  }

  private int column(String name) {
    return columns.computeIfAbsent(name, unused -> table.column(columnName(name)));
  }
}
