package org.nuleak.simulation.internal.observer;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.spacetime.WaveExtraction;

/** The choice of observers for a run. */
public final class Observers {
  private Observers() {}

  /**
   * Returns them in the order in which they are called, which is that of the report. Those after
   * {@link HorizonObserver} see its new horizons in their own {@code start} and {@code afterStep}.
   */
  public static List<Observer> of(Evolution evolution, RunFolder folder) {
    List<Observer> observers = new ArrayList<>();
    observers.add(new FilmObserver(evolution, folder));
    observers.add(new FluidObserver(evolution));
    observers.add(new BodyObserver(evolution));
    observers.add(new ContactObserver(evolution));
    evolution
        .physics()
        .evolvedSpacetime()
        .ifPresent(spacetime -> observers.add(new SpacetimeObserver(evolution, spacetime)));
    observers.add(new HorizonObserver(evolution));
    evolution
        .physics()
        .waves()
        .ifPresent(waves -> observers.addAll(ofWaves(evolution, waves, folder)));
    observers.add(new NeutrinoObserver(evolution));
    observers.add(new SnapshotObserver(evolution, folder));
    observers.add(new RotationObserver(evolution));
    if (evolution.model().settings().has(Keys.OUTFLOW_RADIUS)) {
      observers.add(new OutflowObserver(evolution, folder));
    }
    if (evolution.model().settings().get(Keys.TRACERS) > 0) {
      observers.add(new TracerObserver(evolution, folder));
    }
    observers.add(new BaryonObserver(evolution));
    observers.add(new AddedEnergyObserver(evolution));
    observers.add(new RepairObserver(evolution));
    return List.copyOf(observers);
  }

  private static List<Observer> ofWaves(
      Evolution evolution, WaveExtraction extraction, RunFolder folder) {
    WaveObserver waves = new WaveObserver(evolution, extraction, folder);
    return evolution.model().settings().hasBinary()
        ? List.of(waves, new MergerObserver(evolution, waves.outermost()))
        : List.of(waves);
  }
}
