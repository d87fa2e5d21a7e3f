package org.nuleak.simulation.internal.observer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.nuleak.core.Units;
import org.nuleak.mesh.Communicator;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.WaveFiles;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.spacetime.Multipoles;
import org.nuleak.spacetime.Waveform;

/** All that has been measured on one sphere of wave extraction, one sample a coarse step. */
final class WaveRecord {
  private final Model model;
  private final WaveFiles files;
  private final List<WaveFiles.Sample> samples = new ArrayList<>();

  WaveRecord(Model model, RunFolder folder, double radius) {
    this.model = model;
    this.files = new WaveFiles(folder, radius, model.settings().get(Keys.WAVE_DEGREE));
  }

  double radius() {
    return files.radius();
  }

  int size() {
    return samples.size();
  }

  void add(double time, Multipoles psi4) {
    samples.add(new WaveFiles.Sample(time, psi4));
  }

  /**
   * Takes up the first samples of the files, which rank 0 reads for all. If they have fewer, it
   * takes none, since a waveform may have no gap. Collective.
   */
  void restore(int count, Communicator ranks) {
    List<WaveFiles.Sample> stored = ranks.rank() == 0 ? files.readPsi4() : List.of();
    double[] own =
        stored.stream()
            .limit(stored.size() < count ? 0 : count)
            .flatMapToDouble(
                sample ->
                    DoubleStream.concat(
                        DoubleStream.of(sample.time()), Arrays.stream(sample.psi4().parts())))
            .toArray();
    double[] shared = ranks.gather(own).get(0);
    int length = 1 + 2 * Multipoles.modes(files.degree()).size();
    for (int first = 0; first < shared.length; first += length) {
      add(
          shared[first],
          Multipoles.of(files.degree(), Arrays.copyOfRange(shared, first + 1, first + length)));
    }
  }

  void writePsi4() {
    files.writePsi4(samples);
  }

  void writeStrain() {
    waveform().ifPresent(waveform -> files.writeStrain(retardedTimesMs(), waveform.strain()));
  }

  List<Multipoles> psi4() {
    return samples.stream().map(WaveFiles.Sample::psi4).toList();
  }

  /** Returns the integrated waves, once there are two samples. */
  Optional<Waveform> waveform() {
    double cutoff = 2 * Math.PI * Units.timeToMs(1) * model.settings().get(Keys.WAVE_CUTOFF);
    return size() < 2
        ? Optional.empty()
        : Optional.of(new Waveform(psi4(), radiusOfAmplitude(), model.grid().timeStep(), cutoff));
  }

  /**
   * R − 2M, which times Ψ₄ does not depend on the sphere to first order in M/R: the strain falls as
   * 1/R, and observers on the sphere see each time derivative blueshifted by 1/√(1 − 2M/R).
   */
  double radiusOfAmplitude() {
    return arealRadius() - 2 * model.initial().mass();
  }

  /** t − R − 2M ln(R/2M − 1). */
  double[] retardedTimesMs() {
    double mass = model.initial().mass();
    double delay = arealRadius() + 2 * mass * Math.log(arealRadius() / (2 * mass) - 1);
    return samples.stream().mapToDouble(sample -> Units.timeToMs(sample.time() - delay)).toArray();
  }

  /** R = r (1 + M/2r)², for an isotropic r. */
  private double arealRadius() {
    double mass = model.initial().mass();
    return radius() + mass + mass * mass / (4 * radius());
  }
}
