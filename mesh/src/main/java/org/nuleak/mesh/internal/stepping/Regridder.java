package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.FieldTable;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.Image;
import org.nuleak.mesh.internal.grid.Level;
import org.nuleak.mesh.internal.grid.LevelShape;
import org.nuleak.mesh.internal.grid.Slots;
import org.nuleak.mesh.internal.parallel.Exchange;
import org.nuleak.mesh.internal.transfer.BoxCopy;
import org.nuleak.mesh.internal.transfer.CoarseSample;
import org.nuleak.mesh.internal.transfer.DomainEdges;
import org.nuleak.mesh.internal.transfer.Prolongation;

/** Moves the data of a hierarchy onto one of another shape, or with other owners. */
final class Regridder {
  private final RankWorkers workers;
  private final Hierarchy old;
  private final FieldTable fields;

  Regridder(RankWorkers workers, Hierarchy old) {
    this.workers = workers;
    this.old = old;
    fields = old.fields();
  }

  boolean keepsShape(int level, LevelShape shape) {
    return level < old.levels().size() && old.levels().get(level).shape().equals(shape);
  }

  /**
   * Returns a hierarchy of the given shapes. On levels that changed, ghosts remain to be filled.
   */
  Hierarchy reshape(List<LevelShape> shapes) {
    List<int[]> owners =
        IntStream.range(0, shapes.size())
            .mapToObj(
                level ->
                    keepsShape(level, shapes.get(level))
                        ? old.levels().get(level).owners()
                        : Hierarchy.ownersBySize(old.geometry(), shapes.get(level)))
            .toList();
    return move(shapes, owners);
  }

  Hierarchy move(List<LevelShape> shapes, List<int[]> owners) {
    Hierarchy next = new Hierarchy(old.geometry(), fields, shapes, owners);
    for (Level level : next.levels()) {
      if (keepsShape(level.number(), level.shape())) {
        handOver(old.levels().get(level.number()), level);
      } else {
        rebuild(next.levels().get(level.number() - 1), level);
      }
    }
    return next;
  }

  /** Passes whole blocks, ghosts included, to their new owners. */
  private void handOver(Level from, Level to) {
    List<BoxCopy> copies = new ArrayList<>();
    for (int n = 0; n < to.blocks().size(); n++) {
      GridBlock source = from.blocks().get(n);
      GridBlock target = to.blocks().get(n);
      if (source.isLocal() && target.isLocal()) {
        target.adopt(source.arrays());
      } else if (source.isLocal() || target.isLocal()) {
        Box stored = old.geometry().grow(target.placeInLevel(), GridBlock.GHOSTS);
        copies.add(
            new BoxCopy(source, target, new Image(stored, stored, 0), fields.all().toArray()));
        if (target.isLocal()) {
          target.allocate();
        }
      }
    }
    perform(copies);
  }

  /** Fills a new level from the old one where that existed, and from the coarser one elsewhere. */
  private void rebuild(Level coarse, Level level) {
    level.localBlocks().forEach(GridBlock::allocate);
    Level before =
        level.number() < old.levels().size()
            ? old.levels().get(level.number())
            : new Level(old.geometry(), level.number(), level.shape(), List.of());
    List<BoxCopy> copies = new ArrayList<>();
    List<Prolongation> prolongations = new ArrayList<>();
    List<NewCells> created = new ArrayList<>();
    for (GridBlock block : level.blocks()) {
      List<Box> fresh = planCopies(before, block, block.placeInLevel(), fields.all(), copies);
      fresh.forEach(box -> prolongations.addAll(Prolongation.ofEvolved(coarse, block, box, 1)));
      if (fields.given().count() > 0) {
        for (Box box : planCopies(before, block, block.reach(), fields.given(), copies)) {
          prolongations.add(new Prolongation(coarse, block, box, fields.given(), 1));
        }
      }
      if (block.isLocal()) {
        created.add(new NewCells(block, fresh.stream().map(block::toLocal).toList()));
      }
    }
    perform(copies);
    prolong(prolongations);
    workers.batch(created, this::complete).run();
  }

  private record NewCells(GridBlock block, List<Box> boxes) {}

  private void complete(NewCells cells, Worker worker) {
    new DomainEdges(cells.block).fill(fields.given());
    worker.prepare(cells.block);
    worker.deriveNewCells(cells.block, cells.boxes);
  }

  private static List<Box> planCopies(
      Level before, GridBlock block, Box box, Slots slots, List<BoxCopy> copies) {
    return before.findSources(
        box,
        (source, image) -> {
          if (source.isLocal() || block.isLocal()) {
            copies.add(new BoxCopy(source, block, image, slots.toArray()));
          }
        });
  }

  private void perform(List<BoxCopy> copies) {
    Exchange exchange =
        new Exchange(workers.transport, copies.stream().map(BoxCopy::messagePart).toList());
    workers.batch(copies, (copy, worker) -> copy.send()).run();
    exchange.deliver();
    workers.batch(copies, (copy, worker) -> copy.receive()).run();
  }

  private void prolong(List<Prolongation> prolongations) {
    List<CoarseSample> samples = prolongations.stream().flatMap(p -> p.samples().stream()).toList();
    workers.batch(samples, (sample, worker) -> sample.record(0, sample.source().arrays())).run();
    new Exchange(workers.transport, samples.stream().map(CoarseSample::messagePart).toList())
        .deliver();
    workers
        .batch(
            prolongations.stream().filter(p -> p.block().isLocal()).toList(),
            (p, worker) -> p.fill(Prolongation.NO_RATES, worker.transferBuffers))
        .run();
  }
}
