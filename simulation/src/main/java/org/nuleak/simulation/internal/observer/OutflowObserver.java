package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Units;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.OutflowSpheres;
import org.nuleak.simulation.internal.outflow.Criterion;
import org.nuleak.simulation.internal.outflow.EnclosedMatter;
import org.nuleak.simulation.internal.outflow.FluidSampler;
import org.nuleak.simulation.internal.outflow.HistogramFiles;
import org.nuleak.simulation.internal.outflow.MassTally;
import org.nuleak.simulation.internal.outflow.OutflowSphere;
import org.nuleak.simulation.internal.outflow.Property;
import org.nuleak.simulation.internal.outflow.SphereFlux;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/**
 * The flow through spheres, the ejecta and the disk. The ejecta are the unbound matter that has
 * crossed the outermost sphere, and that which is still inside it.
 */
final class OutflowObserver implements Observer {
  static final String DISK_MASS = "disk_mass.";

  private final Evolution evolution;
  private final Mesh mesh;
  private final RunFolder folder;
  private final FluidSampler sampler;
  private final List<OutflowSphere> spheres = new ArrayList<>();
  private EnclosedMatter enclosed = new EnclosedMatter(new MassTally(), 0);

  /** The outermost sphere's count when {@link #enclosed} was measured. */
  private MassTally crossed = new MassTally();

  /** When the outermost sphere began to count. */
  private double startTime;

  OutflowObserver(Evolution evolution, RunFolder folder) {
    this.evolution = evolution;
    this.mesh = evolution.mesh();
    this.folder = folder;
    this.sampler = new FluidSampler(evolution.hydro());
  }

  static String ejectaSeries(Criterion criterion) {
    return "ejecta_" + criterion.key() + ".";
  }

  /** Returns the name of one of a sphere's series; spheres count from 0. */
  static String sphereSeries(String quantity, int sphere) {
    return "outflow_" + quantity + "_" + (sphere + 1) + ".";
  }

  @Override
  public String name() {
    return "outflow";
  }

  /** A sphere that the checkpoint lacks starts from nothing. */
  @Override
  public void start(JsonNode saved) {
    double[] radii = OutflowSpheres.radii(evolution.model().settings());
    for (int n = 0; n < radii.length; n++) {
      JsonNode own = saved.path("spheres").path(n);
      boolean isKept = own.path("radius").asDouble() == radii[n];
      spheres.add(
          isKept
              ? new OutflowSphere(
                  new SphereFlux(mesh.layout().symmetry(), radii[n]),
                  mesh.time(),
                  new MassTally(SavedNumbers.read(own.path("rate"))),
                  new MassTally(SavedNumbers.read(own.path("crossed"))))
              : OutflowSphere.start(mesh, sampler, radii[n]));
      if (n == 0) {
        startTime = isKept ? saved.path("startTime").asDouble() : mesh.time();
      }
    }
    measureEjecta();
  }

  @Override
  public void afterStep() {
    spheres.replaceAll(sphere -> sphere.advanced(mesh, sampler));
  }

  private void measureEjecta() {
    enclosed = EnclosedMatter.of(mesh, sampler, spheres.get(0).radius(), evolution.horizons());
    crossed = spheres.get(0).crossed();
  }

  private MassTally ejecta() {
    return crossed.plus(1, enclosed.tally());
  }

  @Override
  public void measure(Map<String, Double> row) {
    measureEjecta();
    row.put(DISK_MASS, enclosed.diskMass());
    for (Criterion criterion : Criterion.values()) {
      row.put(ejectaSeries(criterion), ejecta().unbound(criterion));
    }
    for (int n = 0; n < spheres.size(); n++) {
      OutflowSphere sphere = spheres.get(n);
      row.put(sphereSeries("rate", n), sphere.rate().total());
      row.put(sphereSeries("mass", n), sphere.crossed().total());
      for (Criterion criterion : Criterion.values()) {
        row.put(sphereSeries(criterion.key(), n), sphere.crossed().unbound(criterion));
      }
    }
  }

  @Override
  public void writeFiles(boolean isFirstOrLast) {
    if (isFirstOrLast && evolution.isRoot()) {
      HistogramFiles.write(folder.path(), crossed, enclosed.tally());
    }
  }

  @Override
  public void save(ObjectNode state) {
    ArrayNode saved = state.put("startTime", startTime).putArray("spheres");
    for (OutflowSphere sphere : spheres) {
      saved
          .addObject()
          .put("radius", sphere.radius())
          .put("rate", SavedNumbers.write(sphere.rate().toArray()))
          .put("crossed", SavedNumbers.write(sphere.crossed().toArray()));
    }
  }

  @Override
  public void summarise(ObjectNode summary) {
    ObjectNode ejecta = summary.putObject("ejecta");
    describe(Criterion.GEODESIC, ejecta);
    ejecta.put("radius_km", evolution.model().settings().get(Keys.OUTFLOW_RADIUS));
    describe(Criterion.BERNOULLI, ejecta.putObject(Criterion.BERNOULLI.key()));
    summary.put("disk_mass_msun", enclosed.diskMass());
    if (startTime > 0) {
      summary
          .withArrayProperty("notes")
          .add(
              "the run was resumed with a new sphere for its outflow, so the ejecta lack what"
                  + " crossed it before "
                  + Numbers.significant(Units.timeToMs(startTime), 4)
                  + " ms");
    }
  }

  private void describe(Criterion criterion, ObjectNode entry) {
    MassTally ejecta = ejecta();
    entry.put("mass_msun", ejecta.unbound(criterion));
    entry.put("crossed_mass_msun", crossed.unbound(criterion));
    for (Property property : Property.values()) {
      if (ejecta.unbound(criterion) > 0) {
        entry.put("mean_" + property.key(), ejecta.mean(criterion, property));
      } else {
        entry.putNull("mean_" + property.key());
      }
    }
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Ejecta, by the geodesic criterion [M☉]", ejecta().unbound(Criterion.GEODESIC));
    rows.put("Disk mass [M☉]", enclosed.diskMass());
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    new OutflowReport(spheres, crossed, ejecta(), folder).addTo(html);
  }
}
