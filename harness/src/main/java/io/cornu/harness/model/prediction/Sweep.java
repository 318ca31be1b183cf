package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.tables.text.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Predictions while one numeric input runs through a range. */
public record Sweep(String name, List<Double> values, List<Prediction> results) {
  private static final double MAX_VALUE = 1e6;
  private static final Map<String, String> AXIS_TITLES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("length-km", "Path length (km)"),
              Map.entry("freq-khz", "Frequency (kHz)"),
              Map.entry("wavelength-km", "Wavelength (km)"),
              Map.entry("earth-radius-km", "Earth's radius (km)"),
              Map.entry("along-km", "Distance from the transmitter (km)"),
              Map.entry("offset-km", "Offset to the right of the path (km)"),
              Map.entry("radius-km", "Radius of the patch (km)"),
              Map.entry("radius-across-km", "Radius across the path (km)"),
              Map.entry("width-km", "Width of the strip (km)"),
              Map.entry("depth-km", "Depth (km)"),
              Map.entry("height-km", "Undisturbed height (km)"),
              Map.entry("ray-phase-deg", "Phase advance of the central ray (°)"),
              Map.entry("extent-km", "Extent of the slab along the path (km)"),
              Map.entry("hprime-km", "Height h′ (km)"),
              Map.entry("beta-per-km", "Sharpness β (per km)"),
              Map.entry("quiet-hprime-km", "Quiet height h′ (km)"),
              Map.entry("quiet-beta-per-km", "Quiet sharpness β (per km)"),
              Map.entry("ground-s-per-m", "Conductivity of the ground (S/m)"),
              Map.entry("ground-permittivity", "Permittivity of the ground"),
              Map.entry("field-ut", "Magnetic field (µT)"),
              Map.entry("dip-deg", "Dip (°)"),
              Map.entry("azimuth-deg", "Azimuth from magnetic north (°)"),
              Map.entry("loss-db", "Loss of the central ray (dB)")));

  /** Reads vary, from, to and steps beside the inputs of a prediction. */
  public static Sweep of(Inputs in, Predictor predictor) {
    String name = in.text("vary").toLowerCase(Locale.ROOT).replace('_', '-');
    if (!AXIS_TITLES.containsKey(name)) {
      throw in.problem(
          "--vary is "
              + BadInputException.quote(in.text("vary"))
              + ", not one of "
              + String.join(", ", AXIS_TITLES.keySet()));
    }
    double first = in.number("from", -MAX_VALUE, MAX_VALUE);
    double last = in.number("to", -MAX_VALUE, MAX_VALUE);
    if (first == last) {
      throw in.problem("--from and --to are the same");
    }
    int count = (int) in.number("steps", 2, 100000, 201);
    List<Double> values =
        IntStream.range(0, count)
            .mapToObj(
                i -> Values.rounded(first + (last - first) * i / (count - 1), 6).doubleValue())
            .toList();
    return new Sweep(
        name,
        values,
        values.stream().map(value -> predictor.predict(new Varied(in, name, value))).toList());
  }

  public String axisTitle() {
    return AXIS_TITLES.get(name);
  }

  /** The inputs, with one value put among them. */
  private record Varied(Inputs others, String varied, double value) implements Inputs {
    @Override
    public boolean has(String name) {
      return name.equals(varied) || others.has(name);
    }

    @Override
    public String text(String name) {
      return others.text(name);
    }

    @Override
    public double rawNumber(String name) {
      return name.equals(varied) ? value : others.rawNumber(name);
    }

    @Override
    public String label(String name) {
      return others.label(name);
    }
  }
}
