package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.model.WaveSpheres;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.spacetime.Multipoles;
import org.nuleak.spacetime.WaveExtraction;
import org.nuleak.spacetime.Waveform;

/**
 * Measures Ψ₄ on spheres after every coarse step. Its samples are kept in their files, which are
 * written before each checkpoint. The summary is that of the outermost sphere.
 */
final class WaveObserver implements Observer {
  private static final long NANOS_BETWEEN_WRITES = 30_000_000_000L;

  private final Evolution evolution;
  private final WaveExtraction extraction;
  private final List<WaveRecord> spheres;
  private long writtenNanos = System.nanoTime();
  private String note = "";

  WaveObserver(Evolution evolution, WaveExtraction extraction, RunFolder folder) {
    this.evolution = evolution;
    this.extraction = extraction;
    Model model = evolution.model();
    spheres =
        Arrays.stream(WaveSpheres.radii(model.settings()))
            .mapToObj(radius -> new WaveRecord(model, folder, radius))
            .toList();
  }

  WaveRecord outermost() {
    return spheres.get(0);
  }

  @Override
  public String name() {
    return "waves";
  }

  @Override
  public void start(JsonNode saved) {
    note = saved.path("note").asText();
    if (saved.isMissingNode()) {
      afterStep();
      return;
    }
    for (int n = 0; n < spheres.size(); n++) {
      int count = saved.path("samples").path(n).asInt();
      spheres.get(n).restore(count, evolution.mesh().layout().communicator());
      if (spheres.get(n).size() < count) {
        note =
            "files of psi4 were missing or short when the run was resumed, so their waves start at "
                + Numbers.significant(Units.timeToMs(evolution.mesh().time()), 4)
                + " ms";
      }
    }
  }

  @Override
  public void afterStep() {
    Mesh mesh = evolution.mesh();
    double[] radii = spheres.stream().mapToDouble(WaveRecord::radius).toArray();
    List<Multipoles> psi4 =
        extraction.psi4(mesh, evolution.model().settings().get(Keys.WAVE_DEGREE), radii);
    for (int n = 0; n < spheres.size(); n++) {
      spheres.get(n).add(mesh.time(), psi4.get(n));
    }
  }

  @Override
  public void writeFiles(boolean isFirstOrLast) {
    if (isFirstOrLast && evolution.isRoot()) {
      spheres.forEach(WaveRecord::writeStrain);
    }
    if (isFirstOrLast || System.nanoTime() - writtenNanos > NANOS_BETWEEN_WRITES) {
      writePsi4();
    }
  }

  private void writePsi4() {
    if (evolution.isRoot()) {
      spheres.forEach(WaveRecord::writePsi4);
    }
    writtenNanos = System.nanoTime();
  }

  @Override
  public void save(ObjectNode state) {
    writePsi4();
    ArrayNode counts = state.put("note", note).putArray("samples");
    spheres.forEach(sphere -> counts.add(sphere.size()));
  }

  @Override
  public void summarise(ObjectNode summary) {
    Optional<Waveform> waveform = outermost().waveform();
    summary
        .putObject("waves")
        .put("energy_msun", waveform.map(Waveform::energy).orElse(0.0))
        .put("angular_momentum", waveform.map(Waveform::angularMomentum).orElse(0.0))
        .put("radius_km", Units.lengthToKm(outermost().radius()));
    if (!note.isEmpty()) {
      summary.withArrayProperty("notes").add(note);
    }
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    outermost()
        .waveform()
        .ifPresent(waveform -> rows.put("Energy in gravitational waves [M☉]", waveform.energy()));
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    new WaveReport(evolution.model().grid(), spheres).addTo(html);
  }
}
