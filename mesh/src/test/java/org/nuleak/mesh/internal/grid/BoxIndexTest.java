package org.nuleak.mesh.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nuleak.mesh.Box;

/** The tree of boxes against a look at every box and cell. */
class BoxIndexTest {
  private static Box randomBox(Random random) {
    int[] lower = random.ints(3, -10, 10).toArray();
    return Boxes.of(a -> lower[a], a -> lower[a] + 1 + random.nextInt(7));
  }

  private static List<List<Integer>> cells(List<Box> boxes) {
    List<List<Integer>> cells = new ArrayList<>();
    boxes.forEach(box -> box.forEach((i, j, k) -> cells.add(List.of(i, j, k))));
    return cells;
  }

  @Property(tries = 50, seed = "8")
  void findsWhatASearchOfAllBoxesFinds(@ForAll long seed) {
    Random random = new Random(seed);
    List<Box> boxes = Stream.generate(() -> randomBox(random)).limit(random.nextInt(60)).toList();
    Box asked = randomBox(random);
    BoxIndex index = new BoxIndex(boxes);
    Set<List<Integer>> covered = new HashSet<>(cells(boxes));

    assertThat(index.meeting(asked))
        .isEqualTo(
            IntStream.range(0, boxes.size())
                .filter(n -> boxes.get(n).intersects(asked))
                .boxed()
                .toList());
    assertThat(cells(index.outside(asked)))
        .containsExactlyInAnyOrderElementsOf(
            cells(List.of(asked)).stream().filter(cell -> !covered.contains(cell)).toList());
    asked.forEach(
        (i, j, k) ->
            assertThat(index.holding(i, j, k) >= 0).isEqualTo(covered.contains(List.of(i, j, k))));
    List<List<Integer>> united = cells(Boxes.union(boxes));
    assertThat(united).hasSameSizeAs(covered);
    assertThat(new HashSet<>(united)).isEqualTo(covered);
  }
}
