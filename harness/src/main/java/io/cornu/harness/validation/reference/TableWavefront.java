package io.cornu.harness.validation.reference;

import io.cornu.harness.model.scenario.SolvedPath;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rays under a patch from a ray table, read from its bytes as docs/night.md specifies them. */
final class TableWavefront implements Wavefront {
  private static final double REACH_RADII = 4.5;

  private final ByteBuffer table;
  private final double place;
  private final double acrossMetres;
  private final double depthKm;

  TableWavefront(SolvedPath solved, double alongMetres, double acrossMetres, double depthMetres) {
    table = ByteBuffer.wrap(solved.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    place = 2 * alongMetres / table.getInt(64);
    this.acrossMetres = acrossMetres;
    depthKm = depthMetres / 1e3;
  }

  /** T, bilinear in the place and in the depth that this ray meets. */
  @Override
  public Complex transmission(double fromCentreMetres) {
    double km = depthKm * Math.exp(-Math.pow(fromCentreMetres / acrossMetres, 2));
    int before = Math.min((int) place, table.getInt(68) - 2);
    return Complex.ONE
        .plus(change(before, km).times(before + 1 - place))
        .plus(change(before + 1, km).times(place - before));
  }

  @Override
  public double reachMetres() {
    return REACH_RADII * acrossMetres;
  }

  @Override
  public double strength() {
    return 10;
  }

  /** The table bends where a ray meets a whole km. */
  @Override
  public DoubleStream cornersMetres() {
    return IntStream.rangeClosed(1, (int) Math.abs(depthKm))
        .mapToDouble(km -> acrossMetres * Math.sqrt(Math.log(Math.abs(depthKm) / km)));
  }

  private Complex change(int atPlace, double km) {
    int less = (int) km;
    double share = Math.abs(km - less);
    return entry(atPlace, less)
        .times(1 - share)
        .plus(entry(atPlace, less + (share == 0 ? 0 : (int) Math.signum(km))).times(share));
  }

  private Complex entry(int atPlace, int km) {
    int rises = table.getInt(72);
    int at = 88 + 4 * (atPlace * (rises + table.getInt(76)) + rises + (km > 0 ? km - 1 : km));
    return km == 0
        ? Complex.ZERO
        : new Complex(table.getShort(at), table.getShort(at + 2))
            .times(Math.scalb(1.0, -table.getInt(80)));
  }
}
