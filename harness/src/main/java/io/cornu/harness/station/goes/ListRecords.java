package io.cornu.harness.station.goes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the records of a list: JSON's objects, a table's rows, or the lines of NOAA's reports. */
final class ListRecords {
  /** The day of SWPC's event list, today and in the 1990s. */
  private static final Pattern DAY =
      Pattern.compile("(?i)\\s*(?::Date:|EDITED EVENTS for)\\s*(\\d{4})\\s+(\\w+)\\s+(\\d+).*");

  private static final Pattern EVENT =
      Pattern.compile(
          "\\s*\\d+\\s*\\+?"
              + "\\s+[ABU]?(\\d{4}|////)".repeat(3)
              + "\\s.*\\bXRA\\s+1-8A\\s+(\\S+).*");

  /** NGDC's columns: the date, start, end and maximum, and at 60 the class in tenths. */
  private static final Pattern YEARLY =
      Pattern.compile(
          "31\\d{3}(\\d\\d)(\\d\\d)(\\d\\d)..(.{4}).(.{4}).(.{4})(?:.{32}(.)([ \\d]{1,3}))?.*");

  private static final List<String> REPORT_NAMES = List.of("date", "start", "peak", "end", "class");

  /** One record. Its names are in lower case, with an underscore between words. */
  record Fields(long line, List<String> names, List<String> values) {}

  private final String name;
  private final Consumer<Fields> records;
  private final Consumer<BadInputException> faults;

  ListRecords(String name, Consumer<Fields> records, Consumer<BadInputException> faults) {
    this.name = name;
    this.records = records;
    this.faults = faults;
  }

  void read(byte[] content, Predicate<List<String>> isHeader) throws IOException {
    int first =
        IntStream.range(0, content.length).filter(i -> content[i] > ' ').findFirst().orElse(0);
    Lines lines = new Lines(name, new ByteArrayInputStream(content));
    if (content.length > 0 && (content[first] == '[' || content[first] == '{')) {
      readJson(content);
    } else if (IntStream.range(0, CsvTable.MAX_TITLE_LINES)
        .mapToObj(lines::peek)
        .filter(Objects::nonNull)
        .anyMatch(
            line ->
                DAY.matcher(line).matches()
                    || (YEARLY.matcher(line).matches() && !line.matches(".*[,;\t].*")))) {
      readReport(lines);
    } else {
      readTable(lines, CsvTable.open(lines, isHeader, "a flare's start and its class"));
    }
  }

  /**
   * Each object is a record, at any depth. So is each array of values after the first, which names
   * them.
   */
  private void readJson(byte[] content) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(content)) {
      Deque<Fields> open = new ArrayDeque<>();
      List<String> header = List.of();
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isStructStart()) {
          open.push(
              new Fields(json.currentLocation().getLineNr(), new ArrayList<>(), new ArrayList<>()));
        } else if (token.isScalarValue() && !open.isEmpty()) {
          open.element()
              .names()
              .add(CsvTable.normalise(Objects.requireNonNullElse(json.currentName(), "")));
          open.element().values().add(token == JsonToken.VALUE_NULL ? "" : json.getText().strip());
        } else if (token.isStructEnd()) {
          Fields done = open.pop();
          if (token == JsonToken.END_OBJECT) {
            records.accept(done);
          } else if (json.getParsingContext().inArray() && header.isEmpty()) {
            header = done.values().stream().map(CsvTable::normalise).toList();
          } else if (json.getParsingContext().inArray() && done.values().size() == header.size()) {
            records.accept(new Fields(done.line(), header, done.values()));
          }
        }
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          name + ": is damaged JSON: " + e.getOriginalMessage().lines().findFirst().orElse(""));
    }
  }

  private void readReport(Lines lines) {
    String date = "";
    for (String line = lines.next(); line != null; line = lines.next()) {
      Matcher day = DAY.matcher(line);
      Matcher event = EVENT.matcher(line);
      Matcher yearly = YEARLY.matcher(line);
      Optional<List<String>> values = Optional.empty();
      if (day.matches()) {
        // A day is covered even if it had no flare.
        date = day.group(1) + "-" + day.group(2) + "-" + day.group(3);
        values = Optional.of(List.of(date, "0000", "", "", ""));
      } else if (event.matches()) {
        values =
            Optional.of(
                List.of(date, event.group(1), event.group(2), event.group(3), event.group(4)));
      } else if (yearly.matches()) {
        values = Optional.of(yearlyValues(yearly));
      } else if (line.matches("[^#:]*\\bXRA\\b.*|31\\d{3}.*")) {
        faults.accept(lines.problem("is not an X-ray event as NOAA writes one"));
      }
      values.ifPresent(own -> records.accept(new Fields(lines.number(), REPORT_NAMES, own)));
    }
  }

  private static List<String> yearlyValues(Matcher line) {
    String tenths = line.group(8) == null ? "" : line.group(8).replace(" ", "");
    return List.of(
        (line.group(1).compareTo("60") < 0 ? "20" : "19")
            + line.group(1)
            + line.group(2)
            + line.group(3),
        line.group(4).strip(),
        line.group(6).strip(),
        line.group(5).strip(),
        Objects.requireNonNullElse(line.group(7), "").strip()
            + (tenths.isEmpty() ? "" : Integer.parseInt(tenths) / 10.0));
  }

  private void readTable(Lines lines, CsvTable headed) {
    List<String> headings = new ArrayList<>(headed.headings());
    // R and pandas can start each row with a number that the header does not name.
    List<String> row =
        IntStream.range(0, CsvTable.MAX_TITLE_LINES)
            .mapToObj(lines::peek)
            .filter(line -> line != null && !line.isBlank())
            .findFirst()
            .map(headed::cellsOf)
            .orElse(List.of());
    if (row.size() > headings.size()
        && row.get(0).matches("\\d+")
        && !row.get(headings.size()).isBlank()) {
      headings.add(0, "");
    }
    CsvTable table = headed.renamed(headings);
    List<String> names = headings.stream().map(CsvTable::normalise).toList();
    for (String line = lines.next(); line != null; line = lines.next()) {
      try {
        if (table.take(line, names.size())) {
          records.accept(
              new Fields(
                  lines.number(),
                  names,
                  IntStream.range(0, names.size()).mapToObj(table::text).toList()));
        }
      } catch (BadInputException e) {
        faults.accept(e);
      }
    }
  }
}
