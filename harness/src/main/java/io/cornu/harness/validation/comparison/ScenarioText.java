package io.cornu.harness.validation.comparison;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.RayLayout;
import io.cornu.tables.waveguide.TableHeader;
import java.util.Locale;

/** Writes a case as the options of {@code cornu predict} that repeat it. */
final class ScenarioText {
  private ScenarioText() {}

  static String options(Scenario scenario) {
    String route = options(scenario.route());
    Disturbance disturbance = scenario.disturbance();
    if (disturbance instanceof Disturbance.Guided guided) {
      return "predict " + route + guide(guided.table()) + guided(scenario);
    }
    if (disturbance instanceof Disturbance.Uniform uniform) {
      return "predict "
          + route
          + " --shape uniform"
          + depth(uniform.heightMetres(), uniform.depthMetres());
    }
    String place =
        "predict "
            + route
            + kilo("along-km", scenario.alongMetres())
            + kilo("offset-km", scenario.offsetMetres());
    if (disturbance instanceof Disturbance.RayPatch patch) {
      SolvedPath table = patch.tables().get(0);
      return place
          + guide(table)
          + kilo("radius-km", RayLayout.recipe(table.bytes()).radiusMetres())
          + kilo("radius-across-km", patch.radiusAcrossMetres())
          + kilo("depth-km", patch.depthMetres());
    }
    if (disturbance instanceof Disturbance.Strip strip) {
      return place
          + " --shape strip"
          + kilo("width-km", strip.widthMetres())
          + phase(strip.rayPhaseDegrees())
          + loss(strip.lossDecibels());
    }
    if (disturbance instanceof Disturbance.PhasePatch patch) {
      return place
          + patch(patch.shape(), patch.radiusMetres())
          + phase(patch.rayPhaseDegrees())
          + loss(patch.lossDecibels());
    }
    Disturbance.DepthPatch patch = (Disturbance.DepthPatch) disturbance;
    return place
        + patch(patch.shape(), patch.radiusMetres())
        + depth(patch.heightMetres(), patch.depthMetres())
        + loss(patch.lossDecibels());
  }

  static String options(Route route) {
    String ends =
        route.hasEnds()
            ? "--tx " + position(route.tx()) + " --rx " + position(route.rx())
            : kilo("length-km", route.lengthMetres()).strip();
    return ends + kilo("freq-khz", route.frequencyHertz()) + (route.flat() ? " --earth flat" : "");
  }

  static String position(Position position) {
    return position.latitudeDegrees() + "," + position.longitudeDegrees();
  }

  private static String guide(SolvedPath table) {
    TableHeader recipe = TableHeader.read(table.bytes());
    Guide guide = recipe.guide();
    return " --quiet-hprime-km %s --quiet-beta-per-km %s --ground-s-per-m %s --ground-permittivity %s --field-ut %s --dip-deg %s --azimuth-deg %s"
        .formatted(
            recipe.quiet().hprimeKm(),
            recipe.quiet().betaPerKm(),
            guide.groundSiemensPerMetre(),
            guide.groundPermittivity(),
            guide.fieldMicroteslas(),
            guide.dipDegrees(),
            guide.azimuthDegrees());
  }

  private static String guided(Scenario scenario) {
    if (scenario.disturbance() instanceof Disturbance.Flare flare) {
      return kilo("hprime-km", flare.hprimeMetres()) + " --beta-per-km " + flare.betaPerKm();
    }
    String along = kilo("along-km", scenario.alongMetres());
    if (scenario.disturbance() instanceof Disturbance.Slab slab) {
      return along
          + " --shape slab"
          + kilo("extent-km", slab.extentMetres())
          + kilo("depth-km", slab.depthMetres());
    }
    Disturbance.GuidedPatch patch = (Disturbance.GuidedPatch) scenario.disturbance();
    return along
        + kilo("offset-km", scenario.offsetMetres())
        + patch(patch.shape(), patch.radiusMetres())
        + kilo("depth-km", patch.depthMetres());
  }

  private static String patch(Disturbance.Shape shape, double radiusMetres) {
    return " --shape " + shape.name().toLowerCase(Locale.ROOT) + kilo("radius-km", radiusMetres);
  }

  private static String depth(double heightMetres, double depthMetres) {
    return kilo("height-km", heightMetres) + kilo("depth-km", depthMetres);
  }

  private static String phase(double degrees) {
    return " --ray-phase-deg " + degrees;
  }

  private static String loss(double decibels) {
    return decibels == 0 ? "" : " --loss-db " + decibels;
  }

  private static String kilo(String option, double units) {
    return " --" + option + " " + units / 1e3;
  }
}
