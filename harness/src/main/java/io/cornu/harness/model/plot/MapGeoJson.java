package io.cornu.harness.model.plot;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Position;
import io.cornu.propagation.Validity;
import java.io.IOException;
import java.io.OutputStream;

/** A sensitivity map for a GIS: the ends, the path, the Fresnel zones and a point for each cell. */
public final class MapGeoJson {
  private final SensitivityMap map;
  private final JsonGenerator json;

  private MapGeoJson(SensitivityMap map, JsonGenerator json) {
    this.map = map;
    this.json = json;
  }

  public static void write(SensitivityMap map, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      new MapGeoJson(map, json).writeFeatures();
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private void writeFeatures() throws IOException {
    point("transmitter", map.position(0, 0));
    endFeature();
    point("receiver", map.position(map.path.lengthMetres(), 0));
    endFeature();
    for (int zone = 0; zone <= SensitivityMap.ZONES; zone++) {
      startFeature("MultiLineString");
      json.writeStartArray();
      outline(zone, 1);
      if (zone > 0) {
        outline(zone, -1);
      }
      json.writeEndArray();
      startProperties(zone == 0 ? "path" : "fresnel_zone_" + zone);
      endFeature();
    }
    for (SensitivityMap.Cell cell : map.cells()) {
      point("cell", map.position(cell.alongMetres(), cell.offsetMetres()));
      json.writeNumberField("along_km", Values.kilometres(cell.alongMetres()));
      json.writeNumberField("offset_km", Values.kilometres(cell.offsetMetres()));
      json.writeNumberField(
          "amplitude_db", Values.micro(cell.prediction().amplitudeMicrodecibels()));
      json.writeNumberField("phase_deg", Values.micro(cell.prediction().phaseMicrodegrees()));
      json.writeStringField("validity", Validity.name(cell.prediction().validity()));
      endFeature();
    }
  }

  /** A line is cut where it crosses the date line, or a GIS would draw it round the world. */
  private void outline(int zone, int side) throws IOException {
    json.writeStartArray();
    Position last = null;
    for (double along : map.outlineAlongMetres()) {
      Position next = map.position(along, side * map.zoneEdgeMetres(zone, along));
      if (last != null && Math.abs(next.longitudeDegrees() - last.longitudeDegrees()) > 180) {
        double edge = Math.copySign(180, last.longitudeDegrees());
        double span = next.longitudeDegrees() + 2 * edge - last.longitudeDegrees();
        double share = span == 0 ? 0 : (edge - last.longitudeDegrees()) / span;
        double latitude =
            last.latitudeDegrees() + share * (next.latitudeDegrees() - last.latitudeDegrees());
        coordinates(new Position(latitude, edge));
        json.writeEndArray();
        json.writeStartArray();
        coordinates(new Position(latitude, -edge));
      }
      coordinates(next);
      last = next;
    }
    json.writeEndArray();
  }

  private void point(String role, Position position) throws IOException {
    startFeature("Point");
    coordinates(position);
    startProperties(role);
  }

  private void startFeature(String geometry) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", geometry);
    json.writeFieldName("coordinates");
  }

  private void startProperties(String role) throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeStringField("role", role);
  }

  private void endFeature() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
  }

  private void coordinates(Position position) throws IOException {
    json.writeStartArray();
    json.writeNumber(Values.rounded(position.longitudeDegrees(), 6));
    json.writeNumber(Values.rounded(position.latitudeDegrees(), 6));
    json.writeEndArray();
  }
}
