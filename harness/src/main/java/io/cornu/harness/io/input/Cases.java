package io.cornu.harness.io.input;

import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with one case to a row. Options fill in for missing columns; other columns pass through.
 */
public final class Cases {
  private final CsvTable table;
  private final Inputs options;
  private final Inputs row;
  private final List<String> results;

  /** How many of the results' first columns are inputs too, and so are not written again. */
  private final int echoed;

  /**
   * Reads the header and moves to the first case.
   *
   * @param names the inputs that a column may give
   * @param columns those that an answer adds, given which inputs there are
   */
  public Cases(
      Lines lines,
      Inputs options,
      List<String> names,
      Function<Predicate<String>, List<String>> columns,
      Messages messages) {
    this.options = options;
    List<String> known = names.stream().map(RowInputs::columnName).toList();
    table =
        CsvTable.open(
            lines, header -> !Collections.disjoint(header, known), "option names such as freq_khz");
    results = columns.apply(this::gives);
    for (String name : names) {
      if (options.has(name) && table.column(RowInputs.columnName(name)) >= 0) {
        throw lines.refusal(
            "--" + name + " conflicts with the column " + RowInputs.columnName(name));
      }
    }
    MisspeltColumns.among(
            table.names().stream().filter(name -> !results.contains(name)).toList(), known)
        .forEach(
            (column, input) ->
                messages.note(
                    "warning: the column "
                        + BadInputException.quote(column)
                        + " only passes through; to be used, it must be named "
                        + input));
    echoed = names.contains(results.get(0)) && table.column(results.get(0)) >= 0 ? 1 : 0;
    if (!table.next()) {
      throw lines.refusal("has a header but no cases");
    }
    row = new RowInputs(table, Optional.of(options));
  }

  /** Whether an option or a column gives this input. */
  public boolean gives(String name) {
    return options.has(name) || table.column(RowInputs.columnName(name)) >= 0;
  }

  /**
   * Writes each case's own cells before each of its answers.
   *
   * @param live whether to deliver each row at once
   */
  public void answer(
      Function<Inputs, List<Object[]>> answerer, Format format, Writer writer, boolean live)
      throws IOException {
    // The first case is answered before the header goes out, so that a wrong file prints nothing.
    List<Object[]> answers = answerer.apply(row);
    try (RowWriter out = format.table(writer, columns())) {
      for (; answers != null; answers = table.next() ? answerer.apply(row) : null) {
        for (Object[] answer : answers) {
          out.write(
              Stream.concat(
                      IntStream.range(0, table.headings().size()).mapToObj(table::raw),
                      Arrays.stream(answer).skip(echoed))
                  .toArray());
        }
        if (live) {
          out.flush();
        }
      }
    }
  }

  /**
   * An input column named like a result, such as an observed amplitude_db, is kept under a prefix.
   */
  private List<String> columns() {
    List<String> added = results.subList(echoed, results.size());
    return Stream.concat(
            table.headings().stream()
                .map(
                    heading ->
                        added.contains(CsvTable.normalise(heading)) ? "input_" + heading : heading),
            added.stream())
        .toList();
  }
}
