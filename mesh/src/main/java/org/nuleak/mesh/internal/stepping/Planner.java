package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.Level;
import org.nuleak.mesh.internal.parallel.Exchange;
import org.nuleak.mesh.internal.parallel.MessagePart;
import org.nuleak.mesh.internal.parallel.Transport;
import org.nuleak.mesh.internal.transfer.BoxCopy;
import org.nuleak.mesh.internal.transfer.CoarseSample;
import org.nuleak.mesh.internal.transfer.Prolongation;
import org.nuleak.mesh.internal.transfer.Reflux;
import org.nuleak.mesh.internal.transfer.Restriction;

/**
 * Works out once for a hierarchy which data go where. All ranks walk all blocks in the same order,
 * so sender and receiver list the message parts between them alike.
 */
final class Planner {
  /**
   * The work on one level.
   *
   * @param ghosts carry ghost cells between the level's blocks
   * @param samples brings the coarser level's values and rates
   * @param corrections takes restricted values and fluxes to the coarser level
   */
  record LevelPlan(
      List<BlockPlan> blocks,
      Map<GhostFields, Exchange> ghosts,
      Exchange samples,
      Exchange corrections) {
    Exchange ghosts(GhostFields which) {
      return Objects.requireNonNull(ghosts.get(which));
    }
  }

  private final Hierarchy hierarchy;
  private final Map<Integer, BlockPlan> plans = new HashMap<>();

  private Planner(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    StepStorage storage = new StepStorage(hierarchy);
    for (Level level : hierarchy.levels()) {
      int place = 0;
      for (GridBlock block : level.localBlocks()) {
        plans.put(block.number(), new BlockPlan(block, new RungeKutta(block, storage, place)));
        place += (int) block.interior().cellCount();
      }
    }
  }

  static List<LevelPlan> plan(Hierarchy hierarchy, Transport transport) {
    Planner planner = new Planner(hierarchy);
    List<LevelPlan> levels = new ArrayList<>();
    hierarchy.levels().forEach(level -> levels.add(planner.plan(level, transport)));
    for (BlockPlan plan : planner.plans.values()) {
      List<Box> corrected = Boxes.union(plan.correctedBoxes);
      plan.correctedBoxes.clear();
      plan.correctedBoxes.addAll(corrected);
    }
    return levels;
  }

  private LevelPlan plan(Level level, Transport transport) {
    Map<GhostFields, List<MessagePart>> ghosts = new EnumMap<>(GhostFields.class);
    Stream.of(GhostFields.values()).forEach(which -> ghosts.put(which, new ArrayList<>()));
    List<MessagePart> samples = new ArrayList<>();
    List<MessagePart> corrections = new ArrayList<>();
    List<BlockPlan> local = new ArrayList<>();

    for (GridBlock block : level.blocks()) {
      ifLocal(block, local::add);
      List<Box> unfilled = planCopies(level, block, ghosts);
      if (level.number() > 0) {
        Level coarse = hierarchy.levels().get(level.number() - 1);
        unfilled.forEach(box -> planProlongation(coarse, block, box, samples));
        planRestriction(coarse, block, corrections);
        if (!hierarchy.geometry().isVertexCentred() && hierarchy.fields().conserved().count() > 0) {
          Reflux.around(block, coarse, level.footing())
              .forEach(r -> planReflux(block, r, corrections));
        }
      }
    }
    Map<GhostFields, Exchange> exchanges = new EnumMap<>(GhostFields.class);
    ghosts.forEach((which, parts) -> exchanges.put(which, new Exchange(transport, parts)));
    return new LevelPlan(
        local, exchanges, new Exchange(transport, samples), new Exchange(transport, corrections));
  }

  private void ifLocal(GridBlock block, Consumer<BlockPlan> action) {
    BlockPlan plan = plans.get(block.number());
    if (plan != null) {
      action.accept(plan);
    }
  }

  /** Plans the ghosts that the level itself can fill, and returns the boxes of the others. */
  private List<Box> planCopies(
      Level level, GridBlock block, Map<GhostFields, List<MessagePart>> messageParts) {
    return level.findSources(
        block.reach(),
        (source, image) -> {
          boolean isInterior = image.target().equals(block.placeInLevel());
          if (!isInterior && (source.isLocal() || block.isLocal())) {
            messageParts.forEach(
                (which, parts) ->
                    planCopy(
                        new BoxCopy(source, block, image, which.slots(hierarchy.fields())),
                        which,
                        parts));
          }
        });
  }

  private void planCopy(BoxCopy copy, GhostFields which, List<MessagePart> messageParts) {
    if (copy.isRemote()) {
      ifLocal(copy.target(), plan -> plan.ghosts(which).remote.add(copy));
      ifLocal(copy.source(), plan -> plan.ghosts(which).toSend.add(copy));
      messageParts.add(copy.messagePart());
    } else {
      ifLocal(copy.target(), plan -> plan.ghosts(which).local.add(copy));
    }
  }

  private void planProlongation(
      Level coarse, GridBlock block, Box box, List<MessagePart> messageParts) {
    ifLocal(block, plan -> plan.prolongedBoxes.add(block.toLocal(box)));
    for (Prolongation prolongation :
        Prolongation.ofEvolved(coarse, block, box, CoarseSample.STEP_SNAPSHOTS)) {
      ifLocal(block, plan -> plan.prolongations.add(prolongation));
      for (CoarseSample sample : prolongation.samples()) {
        ifLocal(sample.source(), plan -> plan.samples.add(sample));
        messageParts.add(sample.messagePart());
      }
    }
  }

  private void planRestriction(Level coarse, GridBlock block, List<MessagePart> messageParts) {
    coarse.findSources(
        Restriction.pointsUnder(block),
        (target, image) -> {
          if (target.isLocal() || block.isLocal()) {
            Restriction restriction = new Restriction(block, target, image.source());
            ifLocal(block, plan -> plan.restrictionsToSend.add(restriction));
            ifLocal(target, plan -> plan.restrictions.add(restriction));
            ifLocal(target, plan -> plan.correctedBoxes.add(target.toLocal(image.source())));
            messageParts.add(restriction.messagePart());
          }
        });
  }

  private void planReflux(GridBlock block, Reflux reflux, List<MessagePart> messageParts) {
    ifLocal(
        block,
        plan -> {
          plan.refluxesToSend.add(reflux);
          plan.registers.add(reflux.fineRegister());
        });
    ifLocal(
        reflux.coarse(),
        plan -> {
          plan.refluxes.add(reflux);
          plan.registers.add(reflux.coarseRegister());
          plan.correctedBoxes.add(reflux.correctedCells());
        });
    messageParts.add(reflux.messagePart());
  }
}
