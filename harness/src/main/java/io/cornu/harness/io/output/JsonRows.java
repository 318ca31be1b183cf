package io.cornu.harness.io.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** One JSON object to a line, bare or inside an array. */
final class JsonRows implements RowWriter {
  private final JsonGenerator json;
  private final List<String> columns;
  private final boolean array;
  private boolean empty = true;

  JsonRows(Writer out, List<String> columns, boolean array) throws IOException {
    this.columns = distinct(columns);
    this.array = array;
    json = new JsonFactory().setRootValueSeparator("").createGenerator(out);
  }

  /** Of columns with one name, the last is Cornu's own and keeps it. */
  private static List<String> distinct(List<String> columns) {
    List<String> names = new ArrayList<>(columns);
    for (int i = names.size() - 1; i >= 0; i--) {
      while (names.lastIndexOf(names.get(i)) > i) {
        names.set(i, "input_" + names.get(i));
      }
    }
    return names;
  }

  @Override
  public void write(Object... values) throws IOException {
    json.writeRaw(!array ? "" : empty ? "[\n" : ",\n");
    empty = false;
    json.writeStartObject();
    for (int i = 0; i < values.length; i++) {
      json.writeFieldName(columns.get(i));
      if (values[i] == null || (values[i] instanceof Double real && !Double.isFinite(real))) {
        json.writeNull();
      } else if (values[i] instanceof Number) {
        json.writeNumber(Values.spell(values[i]));
      } else {
        json.writeString(Values.spell(values[i]));
      }
    }
    json.writeEndObject();
    json.writeRaw(array ? "" : "\n");
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  @Override
  public void close() throws IOException {
    json.writeRaw(!array ? "" : empty ? "[]\n" : "\n]\n");
    flush();
  }
}
