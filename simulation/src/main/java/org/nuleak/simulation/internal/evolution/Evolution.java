package org.nuleak.simulation.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.spacetime.HorizonFinder;

/**
 * A model on its mesh, advanced one coarse step at a time. With several ranks, all calls are
 * collective.
 */
public final class Evolution implements AutoCloseable {
  /** With 1+log slicing the lapse at the centre is far below this when a horizon appears. */
  private static final double HORIZON_LAPSE = 0.2;

  private static final long LONGEST_UNBALANCED = 64;

  private final Model model;
  private final Physics physics;
  private final Mesh mesh;
  private Ledger restored = Ledger.EMPTY;
  private NeutrinoEnergy radiated = NeutrinoEnergy.ZERO;
  private long limitedEmissions;
  private long stepsHere;
  private long nextBalance = 4;
  private @Nullable Hole hole;

  /**
   * Allocates the mesh. Call {@link #initialise}, or fill the mesh and call {@link #continueFrom}.
   */
  public Evolution(Model model, Layout layout) {
    this.model = model;
    this.physics = new Physics(model);
    this.mesh = new Mesh(layout, physics.systems());
  }

  public void initialise() {
    mesh.initialise(
        block -> {
          physics.bssn().ifPresent(bssn -> bssn.initialise(block, model.initial()::metricAt));
          physics.hydro().initialise(block, model.initial()::fluidAt);
        });
    updateOpticalDepth();
  }

  public void continueFrom(Ledger ledger) {
    restored = ledger;
    radiated = ledger.radiated();
    limitedEmissions = ledger.limitedEmissions();
    physics.hydro().restoreCorrections(Map.of());
    setHole(ledger.hole());
    updateOpticalDepth();
  }

  public void step() {
    mesh.step();
    physics
        .neutrinos()
        .ifPresent(
            scheme -> {
              NeutrinoTotals totals = scheme.finishStep(mesh);
              radiated = radiated.plus(totals.energy());
              limitedEmissions += totals.limitedEmissions();
            });
    // The first steps time the compiler more than the blocks, and later costs change slowly.
    if (++stepsHere == nextBalance) {
      mesh.rebalance();
      nextBalance += Math.min(nextBalance, LONGEST_UNBALANCED);
    }
    updateOpticalDepth();
  }

  /** Looks for a horizon once the lapse has collapsed. If one is lost, the last one stands. */
  public void searchHorizon() {
    if (physics.bssn().isPresent() && mesh.minimum(physics.spacetime().lapse()) < HORIZON_LAPSE) {
      double formed = hole == null ? mesh.time() : hole.formationTime();
      new HorizonFinder(physics.spacetime())
          .find(mesh)
          .ifPresent(horizon -> setHole(Hole.of(horizon, formed)));
    }
  }

  private void setHole(@Nullable Hole found) {
    hole = found;
    physics.setHole(found);
  }

  private void updateOpticalDepth() {
    physics.neutrinos().ifPresent(scheme -> scheme.prepareStep(mesh));
  }

  public Ledger ledger() {
    Map<String, Long> corrections = new TreeMap<>(physics.hydro().corrections());
    List<Long> counts = new ArrayList<>(corrections.values());
    counts.add(physics.bssn().map(bssn -> bssn.flooredValues()).orElse(0L));
    double[] sums =
        mesh.layout().communicator().sum(counts.stream().mapToDouble(Long::doubleValue).toArray());
    int next = 0;
    for (Map.Entry<String, Long> entry : corrections.entrySet()) {
      entry.setValue((long) sums[next++] + restored.corrections().getOrDefault(entry.getKey(), 0L));
    }
    return new Ledger(
        radiated,
        corrections,
        limitedEmissions,
        (long) sums[next] + restored.flooredMetricValues(),
        hole);
  }

  public Model model() {
    return model;
  }

  public Physics physics() {
    return physics;
  }

  public Hydro hydro() {
    return physics.hydro();
  }

  public Mesh mesh() {
    return mesh;
  }

  public Optional<Hole> hole() {
    return Optional.ofNullable(hole);
  }

  /** Returns the energies radiated so far. */
  public NeutrinoEnergy radiated() {
    return radiated;
  }

  /** Returns the luminosities of the present state. */
  public NeutrinoEnergy luminosities() {
    return physics.neutrinos().map(scheme -> scheme.luminosities(mesh)).orElse(NeutrinoEnergy.ZERO);
  }

  /** Returns the mean coordinate radii of the neutrinospheres; zero without leakage. */
  public SpeciesValues neutrinospheres() {
    return physics
        .neutrinos()
        .map(scheme -> scheme.neutrinospheres(mesh))
        .orElse(SpeciesValues.ZERO);
  }

  /** Returns whether a cell lies inside the hole, if there is one. */
  public static boolean isInside(@Nullable Hole hole, Block block, int i, int j, int k) {
    return hole != null
        && hole.contains(block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
  }

  @Override
  public void close() {
    mesh.close();
  }
}
