package org.nuleak.radiation.internal.depth;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nuleak.core.ComputationException;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;

/**
 * The depth χ along the most transparent way out of an opacity ζ of any shape: the solution of the
 * eikonal equation |∇χ| = ζ.
 *
 * <p>To the mesh χ is an evolved field, so it is refined, moved and stored like any other. Each
 * step of a level makes one sweep that reads only the old values, and so carries news one cell:
 * over three times as far as light goes.
 */
public final class EikonalDepth implements EvolutionSystem {
  /** The stage whose rates hold the sweep. ζ must be up to date, in ghost cells too, before it. */
  public static final int SWEEP_STAGE = 3;

  /** Where the search starts, since a χ that is too low would let the core radiate freely. */
  private static final double OPAQUE = 1e12;

  /** In a vacuum a χ below this is 0, but for rounding. */
  private static final double TRANSPARENT = 1e-25;

  private static final double TOLERANCE = 1e-5;
  private static final int MAX_ROUNDS = 500;

  private final Field depth;
  private final Field opacity;
  private final Supplier<EikonalUpdate> updates;

  /**
   * Someone else derives the opacity, which must be of the role {@code DERIVED} or {@code GIVEN}.
   */
  public EikonalDepth(String name, Field opacity, Geometry geometry) {
    depth = Field.of(name, Field.Role.CONSERVED);
    this.opacity = opacity;
    updates = () -> new EikonalUpdate(geometry);
  }

  public Field depth() {
    return depth;
  }

  @Override
  public List<Field> fields() {
    return List.of(depth, opacity);
  }

  @Override
  public boolean readsGhosts(Field field) {
    return field.equals(depth) || field.equals(opacity);
  }

  @Override
  public boolean stepsImplicitly(Field field) {
    return field.equals(depth);
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    if (stage.index() != SWEEP_STAGE) {
      return;
    }
    EikonalUpdate update = stage.workspace(updates);
    update.bind(block);
    double[] chi = block.values(depth);
    double[] zeta = block.values(opacity);
    double[] rate = null;
    double perTime = 1 / (stage.weight() * stage.timeStep());
    Box box = block.interior();
    for (int k = 0; k < box.upper(2); k++) {
      for (int j = 0; j < box.upper(1); j++) {
        for (int i = 0, cell = block.index(0, j, k); i < box.upper(0); i++, cell++) {
          if ((zeta[cell] > 0 || chi[cell] > TRANSPARENT) && !block.isCovered(i, j, k)) {
            rate = rate == null ? stage.rate(depth) : rate;
            rate[cell] += (update.depth(chi, zeta, cell, i, j, k) - chi[cell]) * perTime;
          }
        }
      }
    }
  }

  /**
   * Solves for several depths from scratch, by the fast sweeping of Zhao (2005) inside each block.
   * The grid alone decides the blocks, so the result depends on neither threads nor ranks.
   * Collective.
   */
  public static void solve(Mesh mesh, List<EikonalDepth> depths) {
    mesh.forEachBlock(block -> depths.forEach(one -> Arrays.fill(block.values(one.depth), OPAQUE)));
    Map<Integer, Boolean> changed = new ConcurrentHashMap<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      mesh.forEachBlock(
          (block, stage) -> {
            boolean any = false;
            for (EikonalDepth one : depths) {
              any |= one.sweepInAllDirections(block, stage.workspace(one.updates));
            }
            changed.put(block.number(), any);
          });
      mesh.synchronise();
      if (!mesh.layout().communicator().any(changed.containsValue(true))) {
        return;
      }
    }
    throw new ComputationException(
        "The optical depths have not settled in " + MAX_ROUNDS + " rounds of sweeps.");
  }

  /** Returns whether any cell changed. */
  private boolean sweepInAllDirections(Block block, EikonalUpdate update) {
    update.bind(block);
    boolean changed = false;
    for (int reversed = 7; reversed >= 0; reversed--) {
      int directions = reversed;
      if (IntStream.range(0, 3)
          .allMatch(axis -> (directions >> axis & 1) == 0 || block.stride(axis) > 0)) {
        changed |= sweep(block, update, directions);
      }
    }
    return changed;
  }

  private boolean sweep(Block block, EikonalUpdate update, int reversed) {
    double[] chi = block.values(depth);
    double[] zeta = block.values(opacity);
    Box box = block.interior();
    boolean[] changed = {false};
    box.forEach(
        (x, y, z) -> {
          int i = (reversed & 1) == 0 ? x : box.upper(0) - 1 - x;
          int j = (reversed & 2) == 0 ? y : box.upper(1) - 1 - y;
          int k = (reversed & 4) == 0 ? z : box.upper(2) - 1 - z;
          int cell = block.index(i, j, k);
          if ((zeta[cell] > 0 || chi[cell] > TRANSPARENT) && !block.isCovered(i, j, k)) {
            double next = Math.min(update.depth(chi, zeta, cell, i, j, k), OPAQUE);
            changed[0] |= Math.abs(next - chi[cell]) > TOLERANCE * next + TRANSPARENT;
            chi[cell] = next;
          }
        });
    return changed[0];
  }
}
