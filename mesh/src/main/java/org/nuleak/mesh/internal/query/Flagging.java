package org.nuleak.mesh.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Nesting;

/** Turns the cells that a criterion flags into requests for refinement, in whole tiles. */
public final class Flagging {
  private static final int TILE = 4;
  private static final int MARGIN = 2;

  private Flagging() {}

  /** Adds to a nesting the tiles around flagged cells on the levels below the finest allowed. */
  public static void request(
      BlockQueries queries, CellFunction criterion, int finest, Nesting nesting) {
    Geometry geometry = queries.hierarchy().geometry();
    List<List<Box>> byBlock =
        new ArrayList<>(Collections.nCopies(queries.hierarchy().blocks().size(), List.of()));
    queries.forEachLocalBlock(
        block -> {
          if (block.level() < finest) {
            byBlock.set(block.number(), tilesNearFlags(block, criterion.on(block)));
          }
        });
    for (int level = 0; level < Math.min(finest, queries.hierarchy().levels().size()); level++) {
      List<Box> own = new ArrayList<>();
      queries
          .hierarchy()
          .levels()
          .get(level)
          .blocks()
          .forEach(b -> own.addAll(byBlock.get(b.number())));
      Set<Box> tiles = new LinkedHashSet<>();
      for (double[] part :
          queries.transport().gather(Arrays.stream(Boxes.encode(own)).asDoubleStream().toArray())) {
        tiles.addAll(Boxes.decode(Arrays.stream(part).mapToInt(bound -> (int) bound).toArray()));
      }
      // Joining sorts the tiles, so the order in which the ranks gave them is forgotten.
      for (Box joined : Boxes.join(List.copyOf(tiles))) {
        nesting.cover(
            level,
            Boxes.of(
                a -> TILE * joined.lower(a),
                a -> geometry.hasAxis(a) ? TILE * joined.upper(a) : 1));
      }
    }
  }

  /** Returns unit boxes in a lattice of tiles. */
  private static List<Box> tilesNearFlags(GridBlock block, CellFunction.Values criterion) {
    Box place = block.placeInLevel();
    Box stored = block.geometry().grow(place, MARGIN);
    List<Box> tiles = new ArrayList<>();
    Boxes.of(a -> Math.floorDiv(stored.lower(a), TILE), a -> (stored.upper(a) + TILE - 1) / TILE)
        .forEach(
            (i, j, k) -> {
              Box tile = Box.of(new int[] {i, j, k}, new int[] {i + 1, j + 1, k + 1});
              Box near =
                  Boxes.of(a -> TILE * tile.lower(a) - MARGIN, a -> TILE * tile.upper(a) + MARGIN);
              if (anyFlagged(block.toLocal(near.intersection(place)), criterion)) {
                tiles.add(tile);
              }
            });
    return tiles;
  }

  private static boolean anyFlagged(Box cells, CellFunction.Values criterion) {
    boolean[] found = {false};
    cells.forEach((i, j, k) -> found[0] = found[0] || criterion.at(i, j, k) > 0);
    return found[0];
  }
}
