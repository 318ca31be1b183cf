package io.cornu.tables.image;

import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes and checks vector files, as docs/tables.md specifies them. */
public final class VectorFile {
  /** The most vectors in one file. */
  public static final int MAX_COUNT = 400000;

  private static final int VERSION = 1;
  private static final String VERSION_ROW = "cornu-vectors";
  private static final int MAX_FINDINGS = 1000;
  private static final int FIRST_OUTPUT = 1 + CoreCall.MAX_INPUTS;
  private static final List<String> COLUMNS =
      List.of("function", "in1", "in2", "in3", "in4", "in5", "in6", "in7", "out1", "out2", "out3");

  private static final List<CoreCall> CALLS = List.of(CoreCall.values());

  private final CoreWithTables core;

  public VectorFile(byte[] tables) {
    core = new CoreWithTables(tables);
  }

  public void write(Appendable out, long seed, int count) throws IOException {
    if (count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException("the count is " + count + ", outside 1 to " + MAX_COUNT);
    }
    out.append(String.join(",", COLUMNS)).append('\n');
    out.append(row(VERSION_ROW, new long[] {VERSION, seed, count}, new long[0]));
    Random random = new Random(seed);
    for (int i = 0; i < count; i++) {
      CoreCall call = callAt(i);
      long[] inputs = call.draw(random);
      out.append(row(call.label(), inputs, core.run(call, inputs)));
    }
  }

  /** One line for each wrong, altered or missing vector. */
  public List<String> check(byte[] answers) {
    CsvTable rows = CsvTable.open(new Lines(answers), COLUMNS);
    int[] columns = COLUMNS.stream().mapToInt(rows::column).toArray();
    if (!rows.next() || !rows.text(columns[0]).equalsIgnoreCase(VERSION_ROW)) {
      throw rows.problem(
          "the first row must be the " + VERSION_ROW + " row, copied from the vectors");
    }
    long count = rows.wholeNumber(columns[3]);
    if (rows.wholeNumber(columns[1]) != VERSION || count < 1 || count > MAX_COUNT) {
      throw rows.problem(
          "this release reads version " + VERSION + " with 1 to " + MAX_COUNT + " vectors");
    }
    Random random = new Random(rows.wholeNumber(columns[2]));
    List<String> findings = new ArrayList<>();
    for (int i = 0; i < count && findings.size() < MAX_FINDINGS; i++) {
      if (!rows.next()) {
        findings.add("only " + i + " of " + count + " vectors are answered");
        break;
      }
      checkRow(rows, columns, callAt(i), random).ifPresent(findings::add);
    }
    if (findings.size() < MAX_FINDINGS && rows.next()) {
      findings.add("line " + rows.lineNumber() + ": more rows than the " + count + " vectors");
    }
    return List.copyOf(findings);
  }

  private Optional<String> checkRow(CsvTable rows, int[] columns, CoreCall call, Random random) {
    long[] inputs = call.draw(random);
    String vector = "line " + rows.lineNumber() + ": " + call.label() + Arrays.toString(inputs);
    if (!rows.text(columns[0]).equalsIgnoreCase(call.label())
        || !Arrays.equals(inputs, numbers(rows, columns, 1, inputs.length))) {
      return Optional.of(vector + " belongs here, but the row has other inputs");
    }
    long[] expected = core.run(call, inputs);
    long[] found = numbers(rows, columns, FIRST_OUTPUT, expected.length);
    return Arrays.equals(found, expected)
        ? Optional.empty()
        : Optional.of(
            vector
                + ": found "
                + Arrays.toString(found)
                + ", expected "
                + Arrays.toString(expected));
  }

  private static long[] numbers(CsvTable rows, int[] columns, int first, int count) {
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = rows.wholeNumber(columns[first + i]);
    }
    return numbers;
  }

  /** Version 1 files depend on this order and on {@link CoreCall#draw}: change neither. */
  private static CoreCall callAt(int index) {
    return CALLS.get(index % CALLS.size());
  }

  private static String row(String function, long[] inputs, long[] outputs) {
    return function
        + cells(inputs, CoreCall.MAX_INPUTS)
        + cells(outputs, CoreCall.MAX_OUTPUTS)
        + "\n";
  }

  private static String cells(long[] numbers, int width) {
    return IntStream.range(0, width)
        .mapToObj(i -> i < numbers.length ? "," + numbers[i] : ",")
        .collect(Collectors.joining());
  }
}
